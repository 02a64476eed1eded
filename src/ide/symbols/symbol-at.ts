import type { SourceFile } from "../../project/program.ts";
import { boundOf, type Context } from "../../semantic/context.ts";
import type { LabelStatement, Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { nodeAt } from "../../syntax/navigate.ts";
import { memberNameSpan } from "../../syntax/queries.ts";
import { annotationNames } from "./annotation-names.ts";
import { constructorKey, freeName, memberOfValue } from "./members.ts";
import { stringSymbol } from "./string-names.ts";
import { stringContent } from "./strings.ts";
import { localSymbol, type NamedSymbol, type Occurrence, occurrence, spanFrom } from "./symbol.ts";

function labelSymbol(label: LabelStatement | undefined): NamedSymbol | undefined {
  return label && { kind: "label", name: label.name, label };
}

function spelledNames(cx: Context, node: Node): Occurrence[] {
  switch (node.kind) {
    case Kind.Name:
      return occurrence(node, node, localSymbol(boundOf(cx, node).localOf[node.id]) ?? freeName(cx, node));
    case Kind.Binding:
      return occurrence(node, node, localSymbol(boundOf(cx, node).localOf[node.id]));
    case Kind.Member:
      return occurrence(node, memberNameSpan(node), memberOfValue(cx, node.object, node.name));
    case Kind.TableField:
      return node.name ? occurrence(node, spanFrom(node.start, node.name), constructorKey(cx, node, node.name)) : [];
    case Kind.String: {
      const symbol = stringSymbol(cx, node);
      return symbol ? occurrence(node, stringContent(node), symbol) : [];
    }
    case Kind.Goto:
      return occurrence(node, spanFrom(node.end - node.name.length, node.name), labelSymbol(node.label));
    case Kind.Label:
      return occurrence(node, spanFrom(node.nameStart, node.name), labelSymbol(node));
    default:
      return annotationNames(cx, node);
  }
}

/** The names that the node itself spells: one or none, but several in a path such as `Order.GUARD`. */
export function occurrencesOf(cx: Context, node: Node): Occurrence[] {
  return spelledNames(cx, node).filter(({ start, end }) => start < end);
}

/** What the node's name denotes; of a path, its last name. */
export function symbolOf(cx: Context, node: Node): NamedSymbol | undefined {
  return occurrencesOf(cx, node).at(-1)?.symbol;
}

/** The name at an offset, which may be its end or, in a string, a quote. */
export function symbolAt(cx: Context, file: SourceFile, offset: number): Occurrence | undefined {
  const node = nodeAt(file.tree, offset);
  const isString = node.kind === Kind.String || node.kind === Kind.LiteralType;
  return occurrencesOf(cx, node).find(({ start, end }) => isString || (start <= offset && offset <= end));
}
