import { resolveType } from "../../semantic/annotations/resolve.ts";
import { boundOf, type Context } from "../../semantic/context.ts";
import { printType } from "../../semantic/display.ts";
import { functionOf } from "../../semantic/functions/signatures.ts";
import { annotationOf, assignedValue } from "../../semantic/members/declarations.ts";
import type { Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { literalValue, textOf } from "../../syntax/queries.ts";
import { isFunctionLike, literalOf } from "../../types/primitives.ts";
import { type Signature, TypeKind } from "../../types/type.ts";
import { optional, sameMembers } from "../../types/unions.ts";
import { typeNodeOf } from "./expected-values.ts";
import { LINE_WIDTH } from "./layout.ts";
import { functionHeader, hasSelf } from "./signature-text.ts";
import { typeText } from "./type-text.ts";
import type { NamedValue } from "./value.ts";

/** Generated definitions have functions with a hundred overloads, which would bury the documentation. */
const MAX_SHOWN_OVERLOADS = 8;

export function qualified({ owner, name }: NamedValue, isMethod = false): string {
  if (owner === undefined) return name;
  return name.startsWith("[") ? owner + name : `${owner}${isMethod ? ":" : "."}${name}`;
}

/** The signatures of a function or of a callable table, those that its call means first. */
export function signaturesOfValue(cx: Context, { type, called }: NamedValue): Signature[] {
  const others = cx.signaturesOf(type).filter((signature) => !called?.has(signature));
  return [...(called?.values() ?? []), ...others];
}

function functionHeaders(cx: Context, value: NamedValue, signatures: readonly Signature[]): string {
  const headers = signatures.slice(0, MAX_SHOWN_OVERLOADS).map((signature) => {
    const isMethod = value.isMethod ?? (value.owner !== undefined && hasSelf(signature));
    return functionHeader(cx, qualified(value, isMethod), signature, isMethod);
  });
  const more = signatures.length - headers.length;
  return [...new Set(headers), ...(more > 0 ? [`-- and ${more} more overloads`] : [])].join("\n");
}

/** The literal that a variable or field holds, where nothing else is ever stored in it. */
function constantText(cx: Context, { type, declarations, role }: NamedValue): string | undefined {
  if (type.kind === TypeKind.EnumMember)
    return literalOf(type) === undefined ? undefined : JSON.stringify(literalOf(type));
  const only = role === "local" || declarations.length === 1 ? declarations[0] : undefined;
  const value = only && !annotationOf(only) ? assignedValue(only) : undefined;
  if (!only || !value || literalValue(value) === undefined) return undefined;
  const isReassigned = only.kind === Kind.Binding && boundOf(cx, only).localOf[only.id]?.writes.length;
  const text = textOf(value);
  return isReassigned || text.length > LINE_WIDTH || text.includes("\n") ? undefined : text;
}

/** The type as its annotation names it, unless the value is narrowed here. */
function unexpandedText(cx: Context, { type, declarations }: NamedValue): string | undefined {
  const written = declarations.flatMap((declaration) => typeNodeOf(declaration) ?? []);
  const declared = written.map((node) => resolveType(cx, node)).flatMap((each) => [each, optional(cx.types, each)]);
  const named = declared.find((each) => cx.expand(each) !== each && sameMembers(cx.expand(each), type));
  return named && printType(cx, named);
}

/** `local x: T`, `(field) A.x: T = 1`, or `function f(a: T): R` for a function of the code. */
export function valueHeader(cx: Context, value: NamedValue, from: Node): string {
  const { role, type } = value;
  const signatures = signaturesOfValue(cx, value);
  const isFunction = isFunctionLike(type) && signatures.length > 0;
  const isDefined = signatures.some(functionOf) || signatures.length > 1;
  if (isFunction && isDefined && role !== "parameter") return functionHeaders(cx, value, signatures);
  const constant = constantText(cx, value);
  const head = `${role === "local" ? role : `(${role})`} ${qualified(value)}`;
  const unexpanded = cx.settings["hover.expandAlias"] ? undefined : unexpandedText(cx, value);
  return `${head}: ${unexpanded ?? typeText(cx, type, from)}${constant === undefined ? "" : ` = ${constant}`}`;
}
