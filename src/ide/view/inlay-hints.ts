import type { SourceFile } from "../../project/program.ts";
import { resolveType } from "../../semantic/annotations/resolve.ts";
import { choiceOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import { boundOf, type Context, fileOf } from "../../semantic/context.ts";
import { printType } from "../../semantic/display.ts";
import { paramTagOf } from "../../semantic/functions/parameters.ts";
import { isAsync } from "../../semantic/functions/signatures.ts";
import { annotationOf, assignedValue } from "../../semantic/members/declarations.ts";
import { assignedType } from "../../semantic/members/member-type.ts";
import type {
  AssignStatement,
  Binding,
  Block,
  CallExpression,
  Expression,
  Node,
  Span,
  TableExpression,
} from "../../syntax/ast.ts";
import { skipBlanks } from "../../syntax/chars.ts";
import { Kind } from "../../syntax/kind.ts";
import { accessKey, isMultiValued, literalValue } from "../../syntax/queries.ts";
import { isOpaque, neverType, nilType } from "../../types/primitives.ts";
import type { PrintLimits } from "../../types/print.ts";
import type { Type } from "../../types/type.ts";
import { optional } from "../../types/unions.ts";

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  readonly kind: "type" | "parameter" | "index" | "await" | "semicolon";
  /** The whole of a label that was cut short. */
  readonly tooltip?: string;
}

/** A hint stands in the middle of the code, which a longer one would push out of sight. */
const MAX_LABEL_LENGTH = 40;
const hintLimits: PrintLimits = { depth: 1, fields: 3, unionMembers: 4 };

/** Up to this many items are counted at a glance. */
const MAX_OBVIOUS_ITEMS = 3;

function isLiteral(expression: Expression | undefined): boolean {
  if (!expression) return false;
  const { kind } = expression;
  return kind === Kind.Nil || kind === Kind.Table || kind === Kind.Function || literalValue(expression) !== undefined;
}

function typeHint(cx: Context, name: Span, type: Type): InlayHint[] {
  if (isOpaque(type) || type === nilType || type === neverType) return [];
  const label = `: ${printType(cx, type, hintLimits)}`;
  if (label.length <= MAX_LABEL_LENGTH) return [{ kind: "type", offset: name.end, label }];
  const short = `${Array.from(label)
    .slice(0, MAX_LABEL_LENGTH - 1)
    .join("")}…`;
  return [{ kind: "type", offset: name.end, label: short, tooltip: printType(cx, type) }];
}

function declaredParameterType(cx: Context, binding: Binding): Type | undefined {
  const tag = binding.parent?.kind === Kind.Function ? paramTagOf(binding.parent, binding) : undefined;
  const type = tag && resolveType(cx, tag.type);
  return type && tag?.isOptional ? optional(cx.types, type) : type;
}

function bindingHints(cx: Context, binding: Binding): InlayHint[] {
  const local = boundOf(cx, binding).localOf[binding.id];
  if (!local || local.kind === "self" || /^(?:_|\.\.\.|)$/.test(binding.name)) return [];
  const isWanted =
    local.kind === "parameter"
      ? cx.settings["hint.paramType"]
      : cx.settings["hint.setType"] && !annotationOf(binding) && !isLiteral(assignedValue(binding));
  if (!isWanted) return [];
  // The name that a tag gives the type is shorter than what it stands for.
  const declared = local.kind === "parameter" ? declaredParameterType(cx, binding) : undefined;
  return typeHint(cx, binding, declared ?? cx.typeOfLocal(local));
}

function assignmentHints(cx: Context, { targets }: AssignStatement): InlayHint[] {
  if (!cx.settings["hint.setType"]) return [];
  return targets.flatMap((target) => {
    if (target.kind !== Kind.Name && target.kind !== Kind.Member) return [];
    if (target.name === "_" || annotationOf(target) || isLiteral(assignedValue(target))) return [];
    return typeHint(cx, target, assignedType(cx, target));
  });
}

function spellsName(argument: Expression, name: string): boolean {
  const spelt = argument.kind === Kind.Name ? argument.name : accessKey(argument);
  const bare = (word: string) => word.replaceAll("_", "").toLowerCase();
  return typeof spelt === "string" && bare(spelt) === bare(name);
}

function argumentHints(cx: Context, call: CallExpression): InlayHint[] {
  const mode = cx.settings["hint.paramName"];
  if (mode === "Disable" || call.tree.text[call.argsStart] !== "(") return [];
  const { written, isMethod } = siteOf(cx, call);
  const [signature] = choiceOf(cx, call).signatures;
  // Nobody wonders what `require` or `ipairs` takes.
  if (written.length === 1 && signature && fileOf(cx, signature.declaration).origin === "builtin") return [];
  return written.flatMap((argument, index): InlayHint | [] => {
    const name = signature?.parameters[index]?.name;
    if (!name || /^_*$/.test(name) || (isMethod && index === 0) || argument.kind === Kind.Missing) return [];
    if (mode === "Literal" ? !isLiteral(argument) : spellsName(argument, name)) return [];
    return { kind: "parameter", offset: argument.start, label: `${name}:` };
  });
}

function awaitHints(cx: Context, call: CallExpression): InlayHint[] {
  const awaits = cx.settings["hint.await"] && choiceOf(cx, call).signatures.some(isAsync);
  return awaits ? [{ kind: "await", offset: call.start, label: "await" }] : [];
}

function indexHints(cx: Context, { fields }: TableExpression): InlayHint[] {
  const mode = cx.settings["hint.arrayIndex"];
  const items = fields.filter(({ position, value }) => position > 0 && value.kind !== Kind.Missing);
  const isObvious = items.length <= MAX_OBVIOUS_ITEMS && fields.every(({ position }) => position > 0);
  if (mode === "Disable" || (mode === "Auto" && isObvious)) return [];
  return items.map((item) => {
    const isOpenEnded = item === fields.at(-1) && isMultiValued(item.value);
    return { kind: "index", offset: item.start, label: `[${item.position}${isOpenEnded ? "…" : ""}]` };
  });
}

function semicolonHints(cx: Context, { lines, text, tree }: SourceFile, { statements }: Block): InlayHint[] {
  const mode = cx.settings["hint.semicolon"];
  if (mode === "Disable") return [];
  return statements.flatMap(({ end }, index): InlayHint | [] => {
    const next = statements[index + 1];
    const isWanted = mode === "All" || (next && lines.lineOf(next.start) === lines.lineOf(end));
    // What is half typed falls into several statements.
    const isBroken = () => tree.problems.some(({ start }) => lines.lineOf(start) === lines.lineOf(end));
    return isWanted && text[skipBlanks(text, end)] !== ";" && !isBroken()
      ? { kind: "semicolon", offset: end, label: ";" }
      : [];
  });
}

function hintsOf(cx: Context, file: SourceFile, node: Node): InlayHint[] {
  switch (node.kind) {
    case Kind.Binding:
      return bindingHints(cx, node);
    case Kind.Assign:
      return assignmentHints(cx, node);
    case Kind.Call:
      return [...awaitHints(cx, node), ...argumentHints(cx, node)];
    case Kind.Table:
      return indexHints(cx, node);
    case Kind.Block:
      return semicolonHints(cx, file, node);
    default:
      return [];
  }
}

/** The hints within a span, in source order. */
export function inlayHints(cx: Context, file: SourceFile, { start, end }: Span): InlayHint[] {
  if (!cx.settings["hint.enable"]) return [];
  // Outer nodes come first, so that the name of a parameter stands before the `await` of its argument.
  return file.tree.nodes
    .filter((node) => node.start <= end && start <= node.end)
    .reverse()
    .flatMap((node) => hintsOf(cx, file, node))
    .filter(({ offset }) => start <= offset && offset <= end)
    .sort((a, b) => a.offset - b.offset);
}
