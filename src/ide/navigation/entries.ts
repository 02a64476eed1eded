/** How a declaration appears in lists of symbols and in hierarchies. */
import { literalKeyOf } from "../../semantic/annotations/resolve.ts";
import { takesSelf } from "../../semantic/functions/overrides.ts";
import { assignedValue, definedFunction, keySpan, tagsOf } from "../../semantic/members/declarations.ts";
import { enumTagOf } from "../../semantic/members/enums.ts";
import type { FunctionExpression, Span } from "../../syntax/ast.ts";
import type { FieldTag, TypeDeclaration, TypeField } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { fieldKey, textOf } from "../../syntax/queries.ts";
import type { FunctionName } from "./functions.ts";

export type EntryKind =
  | "function"
  | "method"
  | "variable"
  | "constant"
  | "field"
  | "table"
  | "class"
  | "alias"
  | "enum"
  | "enumMember"
  | "file";

/** Its span holds its `nameSpan`. */
export interface Entry extends Span {
  readonly name: string;
  readonly kind: EntryKind;
  readonly detail?: string;
  readonly nameSpan: Span;
  readonly isDeprecated?: boolean;
}

export function oneLine(text: string): string {
  return text.replace(/\s*[\r\n]\s*(?:---)?\s*/g, " ");
}

export function typeEntry(tag: TypeDeclaration): Entry {
  const kind = tag.kind === Kind.ClassTag ? "class" : tag.kind === Kind.AliasTag ? "alias" : "enum";
  const { fields = [], parents = [] } = tag.kind === Kind.ClassTag ? tag : {};
  const detail = parents.length > 0 ? `: ${oneLine(parents.map(textOf).join(", "))}` : undefined;
  const end = Math.max(tag.end, tag.name.end, fields.at(-1)?.end ?? 0);
  return { name: tag.name.text, kind, detail, start: tag.start, end, nameSpan: tag.name };
}

function isDeprecated(declaration: FunctionName | FieldTag | TypeField): boolean {
  return tagsOf(declaration).some((tag) => tag.kind === Kind.DeprecatedTag);
}

export function fieldEntry(tag: FieldTag | TypeField): Entry {
  return {
    name: String(literalKeyOf(tag) ?? (tag.key ? `[${oneLine(textOf(tag.key))}]` : "")),
    kind: tag.type?.kind === Kind.FunctionType ? "method" : "field",
    detail: tag.type && oneLine(textOf(tag.type)),
    start: tag.start,
    end: tag.end,
    nameSpan: keySpan(tag),
    isDeprecated: isDeprecated(tag),
  };
}

function parameterList({ parameters, vararg }: FunctionExpression): string {
  return `(${[...parameters.map(({ name }) => name), ...(vararg ? ["..."] : [])].join(", ")})`;
}

function kindOf(target: FunctionName): EntryKind {
  const func = definedFunction(target);
  if (func) return takesSelf(func) ? "method" : "function";
  if (target.parent?.kind === Kind.Table && enumTagOf(target.parent)) return "enumMember";
  if (assignedValue(target)?.kind === Kind.Table) return "table";
  if (target.kind === Kind.Binding) return target.attribute === "const" ? "constant" : "variable";
  return target.kind === Kind.Name ? "variable" : "field";
}

/** The whole statement, unless it declares other names too. */
function extentOf(target: FunctionName): Span {
  const { parent } = target;
  if (!parent || target.kind === Kind.TableField) return target;
  const isShared = ("names" in parent && parent.names.length > 1) || ("targets" in parent && parent.targets.length > 1);
  return isShared ? target : parent;
}

/** A variable or a member where it is given a value. */
export function valueEntry(target: FunctionName): Entry {
  const func = definedFunction(target);
  const key = target.kind === Kind.TableField ? fieldKey(target) : undefined;
  const nameSpan = target.kind === Kind.Binding ? target : keySpan(target);
  const written = target.kind === Kind.TableField ? `[${textOf(target.key ?? target)}]` : textOf(target);
  const { start, end } = extentOf(target);
  return {
    name: typeof key === "string" && key.trim() ? key : oneLine(written),
    kind: kindOf(target),
    detail: func && parameterList(func),
    start,
    end,
    nameSpan,
    isDeprecated: isDeprecated(target),
  };
}
