import type { ClassTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { sameList } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import { type ClassType, type Type, TypeKind, type TypeSymbol } from "../../types/type.ts";
import { bindingsOf, resolveType } from "../annotations/resolve.ts";
import { type Context, memo, query } from "../context.ts";
import type { Cycle } from "../solver.ts";

export const classTags = memo((_cx, symbol: TypeSymbol): readonly ClassTag[] =>
  symbol.declarations.filter((tag) => tag.kind === Kind.ClassTag),
);

export function hasAttribute(symbol: TypeSymbol, attribute: string): boolean {
  return symbol.declarations.some((tag) => tag.attributes.includes(attribute));
}

const listCycle: Cycle<readonly Type[]> = { seed: [], same: sameList };

/** The direct parents, expanded: classes, table types, primitives, and `unknown` for an undefined name. */
export const parentsOf = query(
  (cx, type: ClassType): readonly Type[] => {
    const bindings = bindingsOf(cx, type);
    const nodes = flatMapped(classTags(cx, type.symbol), (tag) => tag.parents);
    const parents = nodes.map((node) => cx.expand(substitute(cx.types, resolveType(cx, node), bindings)));
    return [
      ...new Set(flatMapped(parents, (parent) => (parent.kind === TypeKind.Intersection ? parent.members : parent))),
    ];
  },
  [],
  listCycle,
);

/** The class and all that it inherits from, depth first, each class once. */
export const ancestryOf = query(
  (cx, type: ClassType): readonly Type[] => {
    const ancestry: Type[] = [];
    const seen = new Set<TypeSymbol | Type>();
    const waiting: Type[] = [type];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const identity = next.kind === TypeKind.Class ? next.symbol : next;
      if (seen.has(identity)) continue;
      seen.add(identity);
      ancestry.push(next);
      if (next.kind === TypeKind.Class) waiting.push(...parentsOf(cx, next).toReversed());
    }
    return ancestry;
  },
  [],
  listCycle,
);

/** The class as one of its ancestors, with the type arguments that it gives that ancestor. */
export function asAncestor(cx: Context, type: ClassType, ancestor: TypeSymbol): ClassType | undefined {
  if (type.symbol === ancestor) return type;
  return ancestryOf(cx, type).find(
    (each): each is ClassType => each.kind === TypeKind.Class && each.symbol === ancestor,
  );
}

export function inheritsKind(cx: Context, type: ClassType, kind: TypeKind): boolean {
  return ancestryOf(cx, type).some((ancestor) => ancestor.kind === kind);
}

/** Whether a parent is undefined, so that anything may be inherited. */
export function hasUnknownAncestor(cx: Context, type: ClassType): boolean {
  return ancestryOf(cx, type).some((ancestor) => ancestor.kind <= TypeKind.Unknown);
}

const parentSymbols = query(
  (cx, symbol: TypeSymbol): readonly TypeSymbol[] =>
    flatMapped(parentsOf(cx, cx.types.class(symbol, symbol.typeParameters)), (parent) =>
      parent.kind === TypeKind.Class ? parent.symbol : [],
    ),
  [],
);

/** Whether every line of its parents ends. Each class builds on their answers. */
export const isRooted: (cx: Context, symbol: TypeSymbol) => boolean = query(
  (cx, symbol: TypeSymbol) => parentSymbols(cx, symbol).every((parent) => isRooted(cx, parent)),
  false,
  { seed: false, same: Object.is },
);

/** Unlike `asAncestor`, this makes no type for each generation. */
export function descendsFrom(cx: Context, symbol: TypeSymbol, ancestor: TypeSymbol): boolean {
  const lineage = new Set([symbol]);
  for (const each of lineage) for (const parent of parentSymbols(cx, each)) lineage.add(parent);
  return lineage.has(ancestor);
}
