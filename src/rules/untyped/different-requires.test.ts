import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { differentRequires } from "./different-requires.ts";

const check = ruleTester(differentRequires);

test("a second name in another file is reported", () => {
  const source = `require([|"app.state"|])`;
  const [first] = check(source, { files: { "app/state.lua": "", "other.lua": 'require "state"' } });
  expect(first?.related?.[0]?.path).toBe("/project/other.lua");
});

test("slashes and `init` make other names", () => {
  const source = `
    require([|"app"|])
    require([|"app/init"|])
  `;
  check(source, { files: { "app/init.lua": "" } });
});

test("names in comments and names of several files do not count", () => {
  const source = `
    require("a.util")
    require("util")
    -- require("a/util")
  `;
  check(source, { files: { "a/util.lua": "", "b/util.lua": "" } });
});
