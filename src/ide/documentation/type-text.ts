import { instantiateSymbol } from "../../semantic/annotations/resolve.ts";
import type { Context } from "../../semantic/context.ts";
import { printerFor, printType, recursiveAliasOf } from "../../semantic/display.ts";
import { isVisible } from "../../semantic/members/access.ts";
import { parentsOf } from "../../semantic/members/ancestry.ts";
import { isForThisVersion } from "../../semantic/members/declarations.ts";
import { enumMembers } from "../../semantic/members/enums.ts";
import { keysOf } from "../../semantic/members/lookup.ts";
import { classOfObject } from "../../semantic/members/objects.ts";
import type { Expression, Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { textOf } from "../../syntax/queries.ts";
import { hasNil, isFunctionLike, literalOf, unionMembers } from "../../types/primitives.ts";
import { type PrintLimits, printKey } from "../../types/print.ts";
import { type AliasType, type EnumType, type Member, type Type, TypeKind, type TypeSymbol } from "../../types/type.ts";
import { optional, withoutNil } from "../../types/unions.ts";
import { LINE_WIDTH, layOut } from "./layout.ts";

/** The alternatives of the very type that was asked about are the answer, so they are cut late. */
const MIN_TOP_UNION_MEMBERS = 50;

function fieldLimits(cx: Context): PrintLimits {
  return { depth: 1, fields: 4, unionMembers: Math.max(1, cx.settings["hover.enumsLimit"]) };
}

function topLimits(cx: Context): PrintLimits {
  const unionMembers = Math.max(MIN_TOP_UNION_MEMBERS, cx.settings["hover.enumsLimit"]);
  return { depth: 3, fields: Math.max(1, cx.settings["hover.previewFields"]), unionMembers };
}

/** Whether a member is worth naming to code at `from`. */
export function isOffered(cx: Context, member: Member, from: Node, object?: Expression): boolean {
  const { declarations, key } = member;
  if (key === "" || (declarations.length > 0 && !declarations.some(isForThisVersion))) return false;
  return isVisible(cx, member, from, object);
}

function braced(lines: readonly string[], total: number): string {
  const rest = total > lines.length ? [`...(+${total - lines.length})`] : [];
  return lines.length === 0 ? "" : `{\n${[...lines, ...rest].map((line) => `  ${line},\n`).join("")}}`;
}

function isBookkeeping({ key, declarations }: Member): boolean {
  return key === "__index" && declarations.every(({ kind }) => kind !== Kind.FieldTag);
}

/** Only the members that are shown are looked up: a table such as `vim` has hundreds, in as many files. */
function fieldBlock(cx: Context, type: Type, from: Node): string {
  const keys = keysOf(cx, type);
  const printer = printerFor(cx, fieldLimits(cx));
  const lines: string[] = [];
  let total = keys.length;
  for (const key of keys) {
    if (lines.length >= cx.settings["hover.previewFields"]) break;
    const member = cx.findMember(type, key);
    if (member && !isBookkeeping(member) && isOffered(cx, member, from)) {
      const value = cx.typeOfMember(member);
      const isTable = value.kind === TypeKind.Object && keysOf(cx, value).length > fieldLimits(cx).fields;
      const text = isTable ? `${printKey(key)}: table` : printer.printSlot(printKey(key), value);
      lines.push(text.length > LINE_WIDTH && isFunctionLike(value) ? `${printKey(key)}: function` : text);
    } else total--;
  }
  return braced(lines, total);
}

function enumBlock(cx: Context, type: EnumType): string {
  const members = unionMembers(enumMembers(cx, type));
  const lines = members.slice(0, MIN_TOP_UNION_MEMBERS).map((member) => {
    if (member.kind !== TypeKind.EnumMember) return printType(cx, member);
    const isLiteral = literalOf(member) !== undefined;
    return `${printKey(member.key)}${isLiteral ? " = " : ": "}${printType(cx, member.value)}`;
  });
  return braced(lines, members.length);
}

function joined(head: string, block: string): string {
  return block ? `${head} ${block}` : head;
}

/** A type in one piece. */
export function typeLine(cx: Context, type: Type): string {
  const present = hasNil(type) ? recursiveAliasOf(cx, withoutNil(cx.types, type)) : undefined;
  return printType(cx, recursiveAliasOf(cx, type) ?? (present ? optional(cx.types, present) : type), topLimits(cx));
}

/** A type with the fields of its class or table, as code at `from` sees them. */
export function typeText(cx: Context, type: Type, from: Node): string {
  const present = withoutNil(cx.types, type);
  const isInstance = present.kind === TypeKind.Object && classOfObject(cx, present) !== undefined;
  // A handle such as `file*` has only methods, which its name tells well enough.
  if (present.kind === TypeKind.Class && present.symbol.name.endsWith("*")) return typeLine(cx, type);
  if (present.kind === TypeKind.Class || isInstance) return joined(typeLine(cx, type), fieldBlock(cx, present, from));
  if (type.kind === TypeKind.Object && keysOf(cx, type).length > topLimits(cx).fields)
    return fieldBlock(cx, type, from) || "table";
  return layOut(typeLine(cx, type));
}

function aliasBody(cx: Context, type: AliasType): string {
  const [tag] = type.symbol.declarations;
  const isGeneric = type.args.some((arg) => arg.kind === TypeKind.Parameter);
  // A type operator says nothing until its arguments are known.
  const body = isGeneric && tag?.kind === Kind.AliasTag ? textOf(tag.type).replace(/\s*\n\s*-+\s*/g, " ") : undefined;
  return layOut(body ?? printType(cx, cx.expand(type), topLimits(cx)));
}

/** `(class) A: B { ... }`, `(alias) A = T` or `(enum) A { ... }`; `given` has the type arguments of a use. */
export function declaredTypeText(cx: Context, symbol: TypeSymbol, from: Node, given?: Type): string {
  const type = given ?? instantiateSymbol(cx, symbol, symbol.typeParameters);
  const head = `(${symbol.kind}) ${printType(cx, type)}`;
  if (type.kind === TypeKind.Enum) return joined(head, enumBlock(cx, type));
  if (type.kind === TypeKind.Alias) return `${head} = ${aliasBody(cx, type)}`;
  if (type.kind !== TypeKind.Class) return head;
  const parents = parentsOf(cx, type).map((parent) => printType(cx, parent));
  return joined(parents.length > 0 ? `${head}: ${parents.join(", ")}` : head, fieldBlock(cx, type, from));
}
