import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unresolvedRequire } from "./unresolved-require.ts";

const check = ruleTester(unresolvedRequire);

test("a misspelt module is suggested", () => {
  const source = `
    require("[|app.stat|]")
    require("app.state")
  `;
  const [first] = check(source, { files: { "app/state.lua": "" } });
  expect(first?.suggestion).toBe("app.state");
});

test("protected, preloaded and standard modules need no file", () => {
  check(`
    pcall(require, "optional")
    pcall(function() return require("optional") end)
    package.preload["made.here"] = function() end
    require("made.here")
    require("string")
    require("_G")
  `);
});

test("a module that the settings leave out is not missing", () => {
  check(`require("vendor.json")`, {
    files: { "vendor/json.lua": "" },
    settings: { "workspace.ignoreDir": ["vendor"] },
  });
});
