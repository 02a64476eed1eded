import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/lsp-client.ts";
import { faulty, lcats, reported } from "./run.ts";

test("signs and other scripts in the names of the root, a library and a module are only text", () => {
  const odd = "a b %41 #1 [x] (y) 日本";
  const parent = temporaryFolder({
    [`${odd}/.luarc.json`]: JSON.stringify({ "workspace.library": [`../${odd} lib`] }),
    [`${odd}/.gitignore`]: "/out/\n",
    [`${odd}/out/a.lua`]: faulty,
    [`${odd}/${odd}.lua`]: `require("${odd}/m").take(Shared)`,
    [`${odd} lib/${odd}/m.lua`]: "Shared = 'text'\nreturn {\n---@param n integer\ntake = function(n) end }",
  });
  expect(reported(lcats(parent, ["check", odd]))).toEqual([`${odd}/${odd}.lua:1:41 param-type-mismatch`]);
});

test("links that loop or lead nowhere are passed over, and a file with two names is checked once", () => {
  const root = temporaryFolder({ "src/a.lua": faulty });
  mkdirSync(join(root, "folder.lua"));
  const links = { "src/up": "..", "src/here": ".", again: "src", "b.lua": "src/a.lua", "gone.lua": "nowhere" };
  const circle = { "one.lua": "two.lua", "two.lua": "one.lua", ".luarc.json": ".luarc.json" };
  for (const [name, target] of Object.entries({ ...links, ...circle })) symlinkSync(target, join(root, name));
  const outcome = lcats(root, ["check"]);
  expect(outcome).toMatchObject({ status: 1, stderr: "" });
  expect(reported(outcome)).toEqual(["src/a.lua:1:7 undefined-global"]);
});
