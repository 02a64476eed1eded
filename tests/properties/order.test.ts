import fc from "fast-check";
import { expect, test } from "vitest";
import { orderFaults } from "./support/order.ts";
import { typedWorkspace } from "./support/typed-programs.ts";

test("the order of files and of questions changes no diagnostic and no type", () => {
  const property = fc.property(typedWorkspace, fc.nat(), (files, seed) => {
    expect(orderFaults(files, seed)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 60, unbiased: true });
});
