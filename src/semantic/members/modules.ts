import type { SourceFile } from "../../project/program.ts";
import type { Node, ReturnStatement } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { valueAt } from "../../types/packs.ts";
import { unknownType } from "../../types/primitives.ts";
import type { ObjectType, Place, Type } from "../../types/type.ts";
import { boundOf, type Context, fileOf, memo, typeQuery } from "../context.ts";
import { carrierOf, placeOfPaths, placeOfTarget } from "./places.ts";

function chunkReturns(file: SourceFile): readonly ReturnStatement[] {
  return file.bound.functions.get(file.tree.root)?.returns ?? [];
}

/** What requiring the file gives. */
export const moduleType = typeQuery((cx, file: SourceFile) =>
  cx.expand(valueAt(cx.types, cx.inferredResults(file.tree.root), 0)),
);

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
