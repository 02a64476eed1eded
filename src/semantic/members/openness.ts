import { Kind } from "../../syntax/kind.ts";
import type { Key } from "../../syntax/queries.ts";
import { isFunctionLike, literalOf, neverType, unionMembers } from "../../types/primitives.ts";
import { type ClassType, type ObjectType, type Type, TypeKind } from "../../types/type.ts";
import { boundOf, type Context } from "../context.ts";
import { ancestryOf } from "./ancestry.ts";
import { classBases, classVariables, ownClassMember } from "./classes.ts";
import { enumTagOf, enumValues } from "./enums.ts";
import { indexerFor } from "./indexing.ts";
import { memberSources } from "./lookup.ts";
import { exportingFile, requirersPlace } from "./modules.ts";
import { classOfObject, metatableOf, ownMember } from "./objects.ts";
import { hasComputedWrites, hasOwner } from "./places.ts";

function isClosedClass(cx: Context, type: ClassType): boolean {
  return ancestryOf(cx, type).every((ancestor) => {
    if (ancestor.kind !== TypeKind.Class) return ancestor.kind > TypeKind.Unknown && ancestor.kind !== TypeKind.Table;
    const index = ownClassMember(cx, ancestor.symbol, "__index");
    if (index && isFunctionLike(cx.expand(cx.typeOfMember(index)))) return false;
    if (classVariables(cx, ancestor.symbol).some(({ place }) => hasComputedWrites(cx, place))) return false;
    return unionMembers(classBases(cx, ancestor.symbol)).every(
      (base) => base.kind === TypeKind.Class || base.kind === TypeKind.Object,
    );
  });
}

function isClosedObject(cx: Context, object: ObjectType): boolean {
  const { literal, place, bases } = object;
  if (
    hasComputedWrites(cx, place) ||
    literal?.fields.some((field) => field.key && field.key.kind !== Kind.String && field.key.kind !== Kind.Number)
  ) {
    return false;
  }
  if (!literal && place && bases[0]?.kind === TypeKind.Class) return false;
  const instanceOf = classOfObject(cx, object);
  if (instanceOf) return isClosedClass(cx, instanceOf);
  if (metatableOf(cx, object) !== neverType) return false;
  if (!literal)
    return bases.length > 0 && bases.every((base) => base.kind === TypeKind.Object && isClosedObject(cx, base));
  if (ownMember(cx, object, "__index")) return false;
  if (enumTagOf(literal)) return true;
  // An empty table in a definition file stands for one that the host fills.
  if (boundOf(cx, literal).meta)
    return literal.fields.length > 0 || (!!place && hasOwner(cx, place, (path) => path.children !== undefined));
  const module = exportingFile(cx, object);
  if (!module || module.bound.environments.size > 0) return false;
  const requirers = requirersPlace(cx, module);
  const paths = [...(place?.paths ?? []), ...requirers.paths];
  return !hasComputedWrites(cx, requirers) && paths.every((path) => !path.escapes && path.metatableCalls.length === 0);
}

/** Whether it is certain that a value of this type, which is no union, has no member but the known ones. */
export function isClosed(cx: Context, type: Type, key: Key): boolean {
  switch (type.kind) {
    case TypeKind.Class:
      return !indexerFor(cx, type, cx.types.literal(key)) && isClosedClass(cx, type);
    case TypeKind.Object:
      return isClosedObject(cx, type);
    case TypeKind.Shape:
      return type.fields.size > 0 && !indexerFor(cx, type, cx.types.literal(key));
    case TypeKind.Map: {
      const keys = unionMembers(enumValues(cx, cx.expand(type.key))).map(literalOf);
      return keys.every((each) => typeof each === "string") && !keys.includes(String(key));
    }
    case TypeKind.Array:
    case TypeKind.Tuple:
      return typeof key === "string";
    case TypeKind.Boolean:
    case TypeKind.Number:
    case TypeKind.Integer:
    case TypeKind.Thread:
    case TypeKind.Signature:
    case TypeKind.Closure:
    case TypeKind.Function:
      return true;
    case TypeKind.String:
    case TypeKind.Literal:
    case TypeKind.Enum:
    case TypeKind.EnumMember:
    case TypeKind.Intersection:
    case TypeKind.Parameter: {
      const sources = memberSources(cx, type);
      return sources.length > 0 && sources.every((source) => isClosed(cx, source, key));
    }
    default:
      return false;
  }
}
