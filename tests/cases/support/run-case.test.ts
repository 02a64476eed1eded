import { expect, test } from "vitest";
import { normalType } from "./printed-types.ts";
import { faultsOf } from "./run-case.ts";

test.each([
  ["a warning without a mark", "print(Nobody)", /^main.lua:1 has undefined-global/],
  ["a mark without a warning", "print(1) --$ diag *", /^main.lua:1 lacks \*/],
  ["a mark with another code", "print(Nobody) --$ diag deprecated ;; allow *", /lacks deprecated/],
  ["a fault in a later file", "--$ file a.lua\n--$ file b.lua\n\nprint(Nobody)", /^b.lua:2 has/],
  ["another type", "local n = 1 --$ type n string", /got integer$/],
  ["another hover", "local n = 1 --$ hover n boolean", /got ".*integer/],
  ["another definition", "local n = 1\nprint(n) --$ label use ;; def n use", /got main.lua:1$/],
  ["a further reference", "local n = 1 --$ label n ;; refs n n\nprint(n)", /got main.lua:1 main.lua:2$/],
  ["a further renamed line", "local n = 1 --$ label n ;; rename n n\nprint(n)", /got main.lua:1 main.lua:2$/],
  ["other completions", "print(math.pi) --$ offers math. !pi tau", /got pi, no tau$/],
])("%s fails a case", async (_, source, fault) => {
  expect(await faultsOf(source)).toEqual([expect.stringMatching(fault)]);
});

test("a mark that cannot be read is an error with its place", async () => {
  await expect(faultsOf("local n = 1 --$ tpye n integer")).rejects.toThrow('main.lua:1 has the unknown mark "tpye"');
});

test("the spelling of a type does not matter, but the reach of its question mark does", () => {
  expect(normalType("('b' | 'a')?")).toBe(normalType('nil|"a"|"b"'));
  expect(normalType("fun(): string?")).not.toBe(normalType("(fun(): string)?"));
});
