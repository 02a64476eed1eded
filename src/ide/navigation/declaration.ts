import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import { annotationOf, isSelfAssignment } from "../../semantic/members/declarations.ts";
import { declarationsInForce } from "../../semantic/members/member-type.ts";
import { Kind } from "../../syntax/kind.ts";
import { targetOf } from "../../syntax/queries.ts";
import type { Declaration, Member } from "../../types/type.ts";
import { distinctSpans, type FileSpan, fileSpanOf } from "../symbols/file-span.ts";
import { type Declarer, declarersOf, namePlace } from "../symbols/identity.ts";
import type { Occurrence } from "../symbols/symbol.ts";
import { isAtTopLevel, storedFunctions } from "./functions.ts";

export function isFieldAnnotation({ kind }: Declarer): boolean {
  return kind === Kind.FieldTag || kind === Kind.TypeField;
}

/** Of what is assigned to a member, that which brings it into being rather than changes it. */
function foundingWrites(cx: Context, writes: readonly Declaration[]): readonly Declaration[] {
  const atLoad = writes.filter(isAtTopLevel);
  const telling = (atLoad.length > 0 ? atLoad : writes).filter(
    (write) => annotationOf(write) || storedFunctions(cx, write).length > 0,
  );
  if (telling.length > 0) return atLoad.length > 0 ? telling : telling.slice(0, 1);
  if (atLoad.length === 0) return writes.slice(0, 1);
  // Which file is loaded first is not known.
  return atLoad.filter((write, index) => write.tree !== atLoad[index - 1]?.tree);
}

/** The `@field`s of a member, or else the assignments that found it. */
export function foundingDeclarations(cx: Context, member: Member): readonly Declaration[] {
  const declarations = declarationsInForce(member);
  const fields = declarations.filter(isFieldAnnotation);
  if (fields.length > 0) return fields;
  const writes = declarations.filter((declaration) => !isSelfAssignment(declaration));
  return foundingWrites(cx, writes.length > 0 ? writes : declarations);
}

/** A constructor's key leads to the field that it fills, where there is one. */
export function meantMembers({ node, symbol }: Occurrence): readonly Member[] {
  if (symbol.kind !== "member") return [];
  const field = node.kind === Kind.String ? node.parent : node;
  const filled = symbol.members.filter(({ declarations }) => declarations[0] !== field);
  return filled.length > 0 ? filled : symbol.members;
}

export function foundingDeclarers(cx: Context, occurrence: Occurrence): readonly Declarer[] {
  if (occurrence.symbol.kind !== "member") return declarersOf(cx, occurrence.symbol);
  return meantMembers(occurrence).flatMap((member) => foundingDeclarations(cx, member));
}

/** An implicit `self` is spelled nowhere, so it leads to the table of its method. */
export function placeOfDeclarer(cx: Context, declarer: Declarer): FileSpan {
  const { parent } = declarer;
  const method = parent?.kind === Kind.Function && parent.self === declarer ? targetOf(parent) : undefined;
  return method?.kind === Kind.Member ? fileSpanOf(cx, method.object) : namePlace(cx, declarer);
}

function startOf(file: SourceFile): FileSpan {
  return { file, start: 0, end: 0 };
}

/** Where a name is introduced. Unlike its definition, this follows neither another name nor `@source`. */
export function declaration(cx: Context, occurrence: Occurrence): FileSpan[] {
  const { symbol } = occurrence;
  if (symbol.kind === "module") return symbol.files.slice(0, 1).map(startOf);
  return distinctSpans(foundingDeclarers(cx, occurrence).map((declarer) => placeOfDeclarer(cx, declarer)));
}
