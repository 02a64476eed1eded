import type { SourceFile } from "../../project/program.ts";
import type { Node, ReturnStatement } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { valueAt } from "../../types/packs.ts";
import { unknownType } from "../../types/primitives.ts";
import { type ObjectType, type Place, type Type, TypeKind } from "../../types/type.ts";
import { boundOf, type Context, fileOf, memo, typeQuery } from "../context.ts";
import { carrierOf, placeOfPaths, placeOfTarget, writtenKeys } from "./places.ts";

function chunkReturns(file: SourceFile): readonly ReturnStatement[] {
  return file.bound.functions.get(file.tree.root)?.returns ?? [];
}

/** What requiring the file gives. */
export const moduleType = typeQuery((cx, file: SourceFile) => {
  const type = cx.expand(valueAt(cx.types, cx.inferredResults(file.tree.root), 0));
  const extras = type.kind === TypeKind.Object ? undefined : undeclaredExports(cx, file, type);
  return extras ? cx.types.intersection([type, extras]) : type;
});

/** The members that a module under a `@type` has beyond that type. */
function undeclaredExports(cx: Context, file: SourceFile, type: Type): Type | undefined {
  const returned = chunkReturns(file).at(-1)?.values[0];
  const [given] = returned?.kind === Kind.Call ? returned.args : [];
  const value = given && carrierOf(cx, given) === returned ? given : returned;
  const place =
    value?.kind === Kind.Name && type.kind >= TypeKind.Class && type.kind <= TypeKind.Shape
      ? placeOfTarget(cx, value)
      : undefined;
  if (!place || writtenKeys(cx, place).every((key) => cx.findMember(type, key))) return undefined;
  return cx.types.object({ literal: undefined, place, bases: [], metatable: undefined, bindings: undefined });
}

export function requiredType(cx: Context, name: string, from: Node): Type {
  const [file] = cx.program.resolveModule(name, fileOf(cx, from));
  return file ? moduleType(cx, file) : unknownType;
}

/** The file that returns this table as its module. */
export const exportingFile = memo((cx, { literal, place }: ObjectType): SourceFile | undefined => {
  if (!literal) return undefined;
  const file = fileOf(cx, literal);
  const carrier = carrierOf(cx, literal);
  const isReturned = chunkReturns(file).some(({ values: [value] }) => {
    const table = value?.kind === Kind.Call ? value.args[0] : value;
    if (value === carrier || !table || carrierOf(cx, table) !== value) return value === carrier;
    return table.kind === Kind.Name && boundOf(cx, table).localOf[table.id] && placeOfTarget(cx, table) === place;
  });
  return isReturned ? file : undefined;
});

/** Where the files that require a module write into it. */
export const requirersPlace = memo((cx, file: SourceFile): Place => placeOfPaths(cx, cx.program.requirerPaths(file)));
