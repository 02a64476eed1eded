import type { SourceFile } from "../../project/program.ts";
import { explanationOf } from "../../rules/catalogue/explain.ts";
import { resolveType } from "../../semantic/annotations/resolve.ts";
import type { Context } from "../../semantic/context.ts";
import { printerFor, printType } from "../../semantic/display.ts";
import { varargValues } from "../../semantic/functions/parameters.ts";
import { moduleType } from "../../semantic/members/modules.ts";
import type { FunctionExpression, Node, Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { commentAt, nodeAt } from "../../syntax/navigate.ts";
import { enclosingFunction, targetOf, textOf } from "../../syntax/queries.ts";
import { describeDeclaration, describeTypeName, describeValue, type Reader } from "../documentation/describe.ts";
import { describeExpectedValue } from "../documentation/expected-values.ts";
import type { Linker } from "../documentation/links.ts";
import { codeBlock, paragraphs } from "../documentation/markdown.ts";
import { describeModuleFiles } from "../documentation/module.ts";
import { explainTag } from "../documentation/tags.ts";
import { typeText } from "../documentation/type-text.ts";
import type { ModuleSymbol, Occurrence } from "../symbols/symbol.ts";
import { spanFrom } from "../symbols/symbol.ts";
import { symbolAt } from "../symbols/symbol-at.ts";
import { describeNumber, describeString } from "./literals.ts";
import { valueAt } from "./value-at.ts";

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

function describeModule({ cx, from, linkTo }: Reader, { name, files }: ModuleSymbol): string {
  const [file] = files;
  if (!file) return "";
  const header = `(module) ${name}: ${typeText(cx, moduleType(cx, file), from)}`;
  return paragraphs([codeBlock(header), describeModuleFiles(files, linkTo)]);
}

function describeName(reader: Reader, name: Occurrence): string {
  const { cx } = reader;
  const { node, symbol } = name;
  switch (symbol.kind) {
    case "type": {
      const isInstance = node.kind === Kind.NamedType && node.args.length > 0;
      return describeTypeName(reader, symbol.type, isInstance ? resolveType(cx, node) : undefined);
    }
    case "typeParameter":
      return codeBlock(`(generic) ${textOf(symbol.parameter)}`);
    case "module":
      return describeModule(reader, symbol);
    default: {
      const value = valueAt(cx, name);
      return value ? describeValue(reader, value) : "";
    }
  }
}

function describeVararg(cx: Context, node: Node): string {
  const func = enclosingFunction(node);
  const values = varargValues(cx, func);
  const type =
    values.items.length === 0 && values.rest ? printType(cx, values.rest) : printerFor(cx).printPack(values).join(", ");
  const text = func.kind === Kind.Function && func.vararg ? describeDeclaration(cx, func.vararg) : "";
  return paragraphs([codeBlock(`(parameter) ...: ${type}`), text]);
}

/** The keyword of a function literal shows the types that its place gives it. */
function describeFunction(reader: Reader, func: FunctionExpression): string {
  const target = targetOf(func);
  const name = target && "name" in target ? (target.name ?? "") : "";
  const type = reader.cx.types.closure(func);
  return describeValue(reader, {
    role: "local",
    name,
    owner: undefined,
    type,
    declarations: [],
    deprecation: undefined,
  });
}

function hoverOnSyntax(reader: Reader, offset: number): Hover | undefined {
  const { cx, from: node } = reader;
  switch (node.kind) {
    case Kind.String:
      return { span: node, markdown: describeExpectedValue(cx, node) || describeString(cx.settings, node) };
    case Kind.Number:
      return { span: node, markdown: describeExpectedValue(cx, node) || describeNumber(cx.settings, node) };
    case Kind.Vararg:
      return { span: node, markdown: describeVararg(cx, node) };
    case Kind.Function: {
      const span = { start: node.start, end: node.start + "function".length };
      const isOnKeyword = offset < span.end && node.tree.text.startsWith("function", node.start);
      return isOnKeyword ? { span, markdown: describeFunction(reader, node) } : undefined;
    }
    default:
      return undefined;
  }
}

/** The name of a tag, or a code that `@diagnostic` lists. */
function hoverOnTag({ from: tag }: Reader, offset: number): Hover | undefined {
  const isAtCursor = ({ start, end }: Span) => start <= offset && offset <= end;
  const code = tag.kind === Kind.DiagnosticTag ? tag.codes.find(isAtCursor) : undefined;
  if (code) return { span: code, markdown: explanationOf(code.text)?.summary ?? "" };
  const [written = "", name = ""] = tag.parent?.kind === Kind.DocBlock ? (/^@(\w+)/.exec(textOf(tag)) ?? []) : [];
  const span = spanFrom(tag.start, written);
  return isAtCursor(span) ? { span, markdown: explainTag(name) } : undefined;
}

/** Describes the name or the literal at an offset. */
export function hover(cx: Context, file: SourceFile, offset: number, linkTo: Linker): Hover | undefined {
  if (!cx.settings["hover.enable"]) return undefined;
  const name = symbolAt(cx, file, offset);
  const reader = { cx, from: name?.node ?? nodeAt(file.tree, offset), linkTo };
  const onOther = commentAt(file.tree, offset) ? hoverOnTag : hoverOnSyntax;
  const found = name ? { span: name, markdown: describeName(reader, name) } : onOther(reader, offset);
  return found?.markdown
    ? { span: { start: found.span.start, end: found.span.end }, markdown: found.markdown }
    : undefined;
}
