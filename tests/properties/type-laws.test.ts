import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Context } from "../../src/semantic/context.ts";
import { printType } from "../../src/semantic/display.ts";
import { isAssignable, isSubtype } from "../../src/semantic/relations/assignability.ts";
import { anyType, hasNil, neverType } from "../../src/types/primitives.ts";
import { type Type, TypeKind } from "../../src/types/type.ts";
import { falsyPart, optional, sameMembers, truthyPart, unionOf, withoutNil } from "../../src/types/unions.ts";
import { typesOf, typeText } from "./support/type-texts.ts";

const runs = { seed: 1, numRuns: 150, unbiased: true };

function law(name: string, holds: (cx: Context, a: Type, b: Type, c: Type) => boolean): void {
  test(name, () => {
    const property = fc.property(typeText, typeText, typeText, (...texts) => {
      const { cx, types } = typesOf(...texts);
      return holds(cx, ...types);
    });
    fc.assert(property, runs);
  });
}

const union = (cx: Context, ...parts: Type[]) => unionOf(cx.types, parts);
const areEquivalent = (cx: Context, a: Type, b: Type) => isSubtype(cx, a, b) && isSubtype(cx, b, a);

describe("a union", () => {
  law("is commutative", (cx, a, b) => sameMembers(union(cx, a, b), union(cx, b, a)));
  law("is associative", (cx, a, b, c) => sameMembers(union(cx, union(cx, a, b), c), union(cx, a, union(cx, b, c))));
  law("gains nothing from a repeat or from never", (cx, a) => union(cx, a, a, neverType) === a);
  law("holds its parts", (cx, a, b) => isSubtype(cx, a, union(cx, a, b)) && isSubtype(cx, b, union(cx, a, b)));
  law("fits where all its parts fit", (cx, a, b, c) => {
    const target = union(cx, a, c);
    return isSubtype(cx, union(cx, a, b), target) === isSubtype(cx, b, target);
  });
});

describe("an intersection", () => {
  law("fits each of its members", (cx, a, b) => {
    const both = cx.types.intersection([a, b]);
    return both.kind !== TypeKind.Intersection || both.members.every((member) => isSubtype(cx, both, member));
  });
  law("holds what fits all its parts", (cx, a, b, c) =>
    isSubtype(cx, a, cx.types.intersection([union(cx, a, b), union(cx, a, c)])),
  );
});

describe("subtyping", () => {
  test("is reflexive, also between two spellings", () => {
    const property = fc.property(typeText, (text) => {
      const { cx, types } = typesOf(text, text);
      return isSubtype(cx, ...types);
    });
    fc.assert(property, runs);
  });
  law("has never below and any above", (cx, a) => isSubtype(cx, neverType, a) && isSubtype(cx, a, anyType));
  law("implies assignability", (cx, a, b) => !isSubtype(cx, a, b) || isAssignable(cx, a, b));
  law("carries over to arrays and maps", (cx, a, b) => {
    const wider = union(cx, a, b);
    const { types } = cx;
    return isSubtype(cx, types.array(a), types.array(wider)) && isSubtype(cx, types.map(b, a), types.map(b, wider));
  });
});

describe("narrowing", () => {
  law("splits a type into its truthy and falsy parts", (cx, a) =>
    areEquivalent(cx, union(cx, truthyPart(cx.types, a), falsyPart(cx.types, a)), a),
  );
  law("takes away the nil that was added", (cx, a) => {
    const present = withoutNil(cx.types, optional(cx.types, a));
    return !hasNil(present) && sameMembers(present, withoutNil(cx.types, a));
  });
});

test("a printed type parses back to itself", () => {
  const unlimited = { depth: Infinity, fields: Infinity, unionMembers: Infinity };
  const property = fc.property(typeText, (text) => {
    const first = typesOf(text);
    const printed = printType(first.cx, first.types[0], unlimited);
    const { cx, types } = typesOf(text, printed);
    expect(printType(cx, types[1], unlimited)).toBe(printed);
    expect(areEquivalent(cx, ...types), printed).toBe(true);
  });
  fc.assert(property, runs);
});
