import { expect, test } from "vitest";
import { fixture } from "../fixture.ts";
import { folds } from "./folding.ts";

/** Gives the kinds of the folds. */
function check(source: string): string[] {
  const { file, marked, expected } = fixture(source);
  expect(marked(folds(file))).toEqual(expected);
  return folds(file).map(({ kind }) => kind);
}

test("the line that closes a block stays in sight", () => {
  check("local [|function f()\n  [|for i = 1, 2 do\n    print(i)|]\n  end|]\nend");
  check("[|while x do\n  f()|]\nend\n[|repeat\n  f()|]\nuntil x\n[|do\n  f()|]\nend");
});

test("each branch of an if folds by itself", () => {
  check("[|if a then\n  f()|]\n[|elseif b then\n  f()|]\n[|else\n  f()|]\nend");
});

test("tables, arguments and long strings fold", () => {
  check("local t = [|{\n  1,|]\n}\nf[|(\n  1|]\n)\nlocal s = [|[==[\ntext|]\n]==]");
});

test("what has nothing to hide has no fold", () => {
  check("local function f() end\nlocal function g()\nend\nlocal t = {}\n-- alone");
});

test("of the folds that start on one line the longest is kept", () => {
  check("f[|({\n  1,\n}, [|function()\n  g()|]|]\nend)");
});

test("a run of comments folds, but not with a comment that follows code", () => {
  expect(check("f() -- beside\n[|--- One\n---@type string|]\nlocal s\n[|--[[\nlong\n]]|]")).toEqual([
    "comment",
    "comment",
  ]);
});

test("regions nest, and a stray end is ignored", () => {
  const kinds = check(
    "--#endregion\n[|--#region a\n[|-- region b\nf()\n-- endregion|]\n--#endregion|]\n--#region open",
  );
  expect(kinds).toEqual(["region", "region"]);
});

test("a run of requires folds as imports", () => {
  expect(check('[|local a = require("a")\nlocal b = require("b").b|]\nlocal c = 1')).toEqual(["imports"]);
});

test("a block without its end folds to its last line", () => {
  check("local [|function f()\n  print(1)\n  print(2)|]\n");
  check("[|if a then\n  print(1)|]");
});
