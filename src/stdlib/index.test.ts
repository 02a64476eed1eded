import { expect, test } from "vitest";
import type { LuaVersion } from "../syntax/dialect.ts";
import { addonDefinitions, standardDefinitions } from "./index.ts";

function fileNames(version: LuaVersion, builtin: Parameters<typeof standardDefinitions>[1] = {}): string[] {
  return standardDefinitions(version, builtin).map((file) => file.name);
}

test("by default a library loads only under the versions that have it", () => {
  expect(fileNames("Lua 5.3", { utf8: "default" })).toContain("utf8.lua");
  expect(fileNames("LuaJIT", { utf8: "default" })).not.toContain("utf8.lua");
});

test("an enabled library loads under any version", () => {
  expect(fileNames("Lua 5.4", { ffi: "enable" })).toContain("ffi.lua");
});

test("a disabled library takes its Lua 5.1 additions with it", () => {
  const osFiles = (names: string[]) => names.filter((name) => name.endsWith("os.lua"));
  expect(osFiles(fileNames("Lua 5.1"))).toEqual(["os.lua", "lua51/os.lua"]);
  expect(osFiles(fileNames("Lua 5.1", { os: "disable" }))).toEqual([]);
});

test("the helper types load even without the basic library", () => {
  expect(fileNames("Lua 5.4", { basic: "disable" })).toContain("helpers.lua");
});

test("busted brings luassert, but not the other way round", () => {
  const names = (addon: string) => addonDefinitions(addon)?.map((file) => file.name);
  expect(names("busted")).toEqual(expect.arrayContaining(["addons/busted.lua", "addons/luassert.lua"]));
  expect(names("luassert")).not.toContain("addons/busted.lua");
});

test("an addon that is not bundled has no definitions", () => {
  expect(addonDefinitions("love2d")).toBeUndefined();
});
