/** Completion after `.` and `:`. */

import { initialValue } from "../../binder/paths.ts";
import { parameterAt } from "../../semantic/annotations/packs.ts";
import { argumentsOfTypes } from "../../semantic/calls/call-site.ts";
import { instantiate } from "../../semantic/calls/instantiate.ts";
import type { Context } from "../../semantic/context.ts";
import { boundOf } from "../../semantic/context.ts";
import { functionOf } from "../../semantic/functions/signatures.ts";
import { accessedMembers, deprecationOf } from "../../semantic/members/access.ts";
import { assignedValue } from "../../semantic/members/declarations.ts";
import { enumTagOf, enumValues } from "../../semantic/members/enums.ts";
import { findMembers, keysOf } from "../../semantic/members/lookup.ts";
import { declarationsInForce } from "../../semantic/members/member-type.ts";
import { isAssignable } from "../../semantic/relations/assignability.ts";
import type { Expression, MemberExpression } from "../../syntax/ast.ts";
import { isValidName } from "../../syntax/keywords.ts";
import { Kind } from "../../syntax/kind.ts";
import { dottedName, fieldKey } from "../../syntax/queries.ts";
import { literalOf, someMember, stringType, unionMembers } from "../../types/primitives.ts";
import { printKey } from "../../types/print.ts";
import { type Member, type Signature, type Type, TypeKind } from "../../types/type.ts";
import { truthyPart, unionOf } from "../../types/unions.ts";
import { hasSelf } from "../documentation/signature-text.ts";
import { isOffered } from "../documentation/type-text.ts";
import { fieldValue } from "../documentation/value.ts";
import type { Cursor } from "./cursor.ts";
import { declaredParameters } from "./declared-function.ts";
import { type Alternatives, expectedAt, indexKeys } from "./expected.ts";
import { parameterList, withBody } from "./functions.ts";
import { type Completion, matches, Rank } from "./item.ts";
import { type Candidate, describerOf, namedItems } from "./named-items.ts";

/** The members of a type that the typed text may mean, apart from one that only exists by being typed. */
export function offeredMembers(cursor: Cursor, type: Type, object?: Expression): Member[] {
  const { cx, typed, node, file, start, end } = cursor;
  const isBeingTyped = ({ declarations: [only, other] }: Member) =>
    only?.tree === file.tree && !other && only.kind !== Kind.TableField && only.start < start && end <= only.end;
  return keysOf(cx, type)
    .filter((key) => typeof key === "string" && matches(typed, key))
    .flatMap((key) => cx.findMember(type, key) ?? [])
    .filter((member) => isOffered(cx, member, node, object) && !isBeingTyped(member));
}

function isEnumMember({ declarations: [first] }: Member): boolean {
  return first?.kind === Kind.TableField && first.parent?.kind === Kind.Table && enumTagOf(first.parent) !== undefined;
}

/** Two underscores mark a metamethod, or something internal such as `nvim__stats`. */
function rankOfName(name: string): Rank {
  if (name.includes("__")) return Rank.Unlikely;
  return name.startsWith("_") ? Rank.Far : Rank.Near;
}

export function memberCandidate(cx: Context, owner: Type, member: Member, object?: Expression): Candidate {
  const name = String(member.key);
  return {
    name,
    kind: isEnumMember(member) ? "enumMember" : "field",
    rank: rankOfName(name),
    declarations: declarationsInForce(member),
    isDeprecated: deprecationOf(cx, member) !== undefined,
    instance: member.bindings || member.type ? () => cx.typeOfMember(member) : undefined,
    value() {
      const members = findMembers(cx, owner, member.key);
      const types = members.map((each) => cx.expand(cx.typeOfMember(each)));
      return fieldValue(cx, member.key, members, unionOf(cx.types, types), object);
    },
  };
}

/** The keys of `table<"a"|"b", T>`. */
export function literalKeyItems(cx: Context, tables: Alternatives): Completion[] {
  const keys = indexKeys(cx, tables).flatMap((type) => unionMembers(enumValues(cx, type)).map(literalOf));
  return keys.flatMap((key) => (typeof key === "string" ? { label: key, kind: "field", rank: Rank.Expected } : []));
}

/** The keys with which a variable or field of type `table<string, T>` begins. */
function initialKeyItems(cx: Context, object: Expression, type: Type): Completion[] {
  if (type.kind !== TypeKind.Map || cx.expand(type.key) !== stringType) return [];
  const local = boundOf(cx, object).localOf[object.id];
  const members = object.kind === Kind.Member ? accessedMembers(cx, object) : [];
  const values = local ? [initialValue(local)] : members.flatMap(({ declarations }) => declarations.map(assignedValue));
  const keys = new Set(values.flatMap((value) => (value?.kind === Kind.Table ? value.fields.map(fieldKey) : [])));
  return [...keys].flatMap((key) => (typeof key === "string" ? { label: key, kind: "field", rank: Rank.Near } : []));
}

function takesObject(cx: Context, signature: Signature, object: Type): boolean {
  const first = parameterAt(instantiate(cx, signature, argumentsOfTypes([object])), 0);
  if (!first) return false;
  return hasSelf(signature) || !first.isDeclared || someMember(object, (each) => isAssignable(cx, each, first.type));
}

/** How likely it is that a member is called with a colon; undefined if it cannot be. */
function methodRank(cx: Context, candidate: Candidate, object: Type): Rank | undefined {
  if (declaredParameters(candidate.declarations)?.[0]?.name === "self") return candidate.rank;
  const { type } = candidate.value();
  const signatures = cx.signaturesOf(type);
  if (signatures.length === 0) return someMember(type, ({ kind }) => kind === TypeKind.Function) ? Rank.Far : undefined;
  const taking = signatures.filter((signature) => takesObject(cx, signature, object));
  if (taking.some((each) => hasSelf(each) || parameterAt(each, 0)?.isDeclared)) return candidate.rank;
  // A `@field` often leaves out the `self` of its method.
  return taking.length > 0 || candidate.declarations[0]?.kind === Kind.FieldTag ? Rank.Unlikely : undefined;
}

/** After `function Child:`, the methods of its parents and the functions that a `@field` declares. */
function overrideItems(cursor: Cursor, access: MemberExpression, candidates: readonly Candidate[]): Completion[] {
  const { cx, file, end } = cursor;
  const hasParameters = /^\w*[ \t]*\(/.test(file.text.slice(end, file.lines.lineEnd(file.lines.lineOf(end))));
  const owner = dottedName(access.object);
  const isDefinedHere = (declaration: Candidate["declarations"][number]) =>
    declaration.tree === file.tree &&
    declaration !== access &&
    declaration.kind === Kind.Member &&
    dottedName(declaration.object) === owner;
  return candidates.flatMap((candidate): Completion[] => {
    const [signature] = cx.signaturesOf(candidate.value().type);
    // A function without `self`, such as `new`, would gain one.
    if (!signature || (access.isMethod && !hasSelf(signature) && functionOf(signature))) return [];
    const parameters = `(${parameterList(signature, access.isMethod && hasSelf(signature))})`;
    const rank = candidate.declarations.some(isDefinedHere) ? Rank.Unlikely : candidate.rank;
    const { name: label, isDeprecated } = candidate;
    const item: Completion = {
      label,
      kind: "method",
      rank,
      parameters,
      isDeprecated,
      describe: describerOf(cursor, candidate),
    };
    return [hasParameters ? item : { ...item, ...withBody(label + parameters) }];
  });
}

/** A key that is no name replaces the dot with brackets. */
function bracketed(item: Completion, dot: number): Completion {
  const text = printKey(item.label);
  const furtherChanges = [{ start: dot, end: dot + 1, text: "" }];
  return { ...item, text, snippet: undefined, rank: Math.max(item.rank, Rank.Far), furtherChanges };
}

/** `dot` is the offset of the `.` or `:`. */
export function memberItems(cursor: Cursor, access: MemberExpression, dot: number): Completion[] {
  const { cx, file } = cursor;
  const { object, parent } = access;
  const type = truthyPart(cx.types, cx.typeOf(object));
  const isName = (name: string) => isValidName(name, file.tree.dialect.version);
  const all = offeredMembers(cursor, type, object).map((member) => memberCandidate(cx, type, member, object));
  const named = all.filter(({ name }) => isName(name));
  if (parent?.kind === Kind.FunctionStatement && parent.target === access) {
    const tables = access.isMethod ? [] : named.filter(({ declarations }) => !declaredParameters(declarations));
    return [...overrideItems(cursor, access, named), ...namedItems(cursor, tables, [])];
  }
  if (access.isMethod) {
    const methods = named.flatMap((candidate) => {
      const rank = methodRank(cx, candidate, type);
      return rank === undefined ? [] : { ...candidate, rank, isMethod: true };
    });
    return namedItems(cursor, methods, []);
  }
  // What a table of the code holds under computed keys is a guess, and costly to make.
  const declared = unionMembers(type).filter(({ kind }) => kind !== TypeKind.Object);
  const items = [
    ...namedItems(cursor, all, expectedAt(cx, access)),
    ...literalKeyItems(cx, declared),
    ...initialKeyItems(cx, object, type),
  ];
  return items.map((item) => (isName(item.label) ? item : bracketed(item, dot)));
}
