import { expect, test } from "vitest";
import { isExcludedLocal, isListedGlobal, visibilityByName } from "./name-patterns.ts";
import { defaultSettings, type Settings } from "./settings.ts";

const withSettings = (values: Partial<Settings>): Settings => ({ ...defaultSettings, ...values });

test("a global is listed by name or as a special function", () => {
  const settings = withSettings({ "diagnostics.globals": ["game"], "runtime.special": { import: "require" } });
  expect(["game", "import", "games", "toString"].filter((name) => isListedGlobal(settings, name))).toEqual([
    "game",
    "import",
  ]);
});

test("an addon of LuaLS that is listed brings the global of its host", () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a placeholder of the settings
  const settings = withSettings({ "workspace.library": ["${3rd}/love2d/library"] });
  expect(["love", "ngx"].filter((name) => isListedGlobal(settings, name))).toEqual(["love"]);
});

test.each([
  ["^ui_%a+$", "ui_box", "ui_box2"],
  ["%d%d", "a12b", "a1b2"],
  ["^[%u_]+$", "MAX_N", "Max"],
  ["^[^%l]%W?x-$", "A_xx", "axx"],
  ["^(on).-Click$", "onLeftClick", "onClicks"],
  ["^a|b$", "a|b", "a"],
  ["/^(on|off)\\d+$/", "off12", "of12"],
])("the pattern %s matches %s and not %s", (pattern, match, other) => {
  const settings = withSettings({ "diagnostics.globalsRegex": [pattern] });
  expect([isListedGlobal(settings, match), isListedGlobal(settings, other)]).toEqual([true, false]);
});

test("patterns that would backtrack without end give their answer", () => {
  const settings = withSettings({
    "diagnostics.globalsRegex": ["/^(a+)+$/", `${"a*".repeat(40)}b`, "/(a)\\1/"],
    "diagnostics.unusedLocalExclude": [`${"*a".repeat(40)}b`],
  });
  const name = `${"a".repeat(200)}_`;
  expect([isListedGlobal(settings, name), isExcludedLocal(settings, name)]).toEqual([false, false]);
});

test("locals are excluded by globs", () => {
  const settings = withSettings({ "diagnostics.unusedLocalExclude": ["_*", "{ok,err}?", "[xy]"] });
  expect(["_a", "a_", "ok2", "ok", "x", "z"].filter((name) => isExcludedLocal(settings, name))).toEqual([
    "_a",
    "ok2",
    "x",
  ]);
});

test("field names give a visibility, by globs or by Lua patterns", () => {
  const globs = withSettings({ "doc.privateName": ["__*"], "doc.protectedName": ["_*"] });
  expect(["__a", "_a", "a"].map((name) => visibilityByName(globs, name))).toEqual(["private", "protected", undefined]);
  expect(visibilityByName(withSettings({ "doc.packageName": ["_$"], "doc.regengine": "lua" }), "a_")).toBe("package");
});
