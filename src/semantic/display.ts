import { Kind } from "../syntax/kind.ts";
import { mergeRows } from "../types/packs.ts";
import { unknownType } from "../types/primitives.ts";
import { briefLimits, type PrintLimits, type Revealer, TypePrinter } from "../types/print.ts";
import { type AliasType, type Type, TypeKind } from "../types/type.ts";
import { resultRows } from "./annotations/packs.ts";
import { boundOf, type Context } from "./context.ts";
import { describeObject } from "./members/describe.ts";

function revealerFor(cx: Context): Revealer {
  return {
    reveal(type) {
      if (type.kind === TypeKind.Object) return describeObject(cx, type);
      if (type.kind === TypeKind.Closure) return cx.signaturesOf(type)[0] ?? type;
      const expanded = cx.expand(type);
      return expanded === unknownType ? type : expanded;
    },
    resultsOf(signature) {
      const { results, declaration } = signature;
      if (
        results.kind === TypeKind.Pack &&
        results.rest?.kind === TypeKind.Spread &&
        results.rest.type.kind === TypeKind.Parameter
      )
        return results;
      const isInferred = results.kind === TypeKind.Deferred && declaration.kind === Kind.Function;
      const returns = isInferred ? boundOf(cx, declaration).functions.get(declaration)?.returns : undefined;
      if (returns?.every(({ values }) => values.length === 0)) return cx.types.pack([]);
      return mergeRows(cx.types, resultRows(cx, signature));
    },
  };
}

export function printerFor(cx: Context, limits: PrintLimits = briefLimits): TypePrinter {
  return new TypePrinter(revealerFor(cx), limits);
}

export function printType(cx: Context, type: Type, limits?: PrintLimits): string {
  return printerFor(cx, limits).print(type);
}

/** An alias names itself near the top of its body, if at all. */
const MAX_RECURSION_SEARCH = 4;

function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case TypeKind.Union:
    case TypeKind.Intersection:
      return type.members;
    case TypeKind.Array:
      return [type.element];
    case TypeKind.Map:
      return [type.key, type.value];
    case TypeKind.Tuple:
      return type.elements.items;
    case TypeKind.Shape:
      return [...Array.from(type.fields.values(), (field) => field.type), ...type.indexers.map(({ value }) => value)];
    default:
      return [];
  }
}

/** The recursive alias whose expansion this type is. Its name says more than one level of its body. */
export function recursiveAliasOf(cx: Context, type: Type): AliasType | undefined {
  let parts = partsOf(type);
  for (let level = 0; level < MAX_RECURSION_SEARCH; level++, parts = parts.flatMap(partsOf)) {
    const alias = parts.find((part) => part.kind === TypeKind.Alias && cx.expand(part) === type);
    if (alias?.kind === TypeKind.Alias) return alias;
  }
  return undefined;
}
