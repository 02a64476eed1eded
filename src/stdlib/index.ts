import { type LuaVersion, luaVersions } from "../syntax/dialect.ts";
import busted from "./addons/busted.lua";
import bustedRunner from "./addons/busted.runner.lua";
import luassert from "./addons/luassert.lua";
import luassertMatch from "./addons/luassert.match.lua";
import luassertMock from "./addons/luassert.mock.lua";
import luassertSpy from "./addons/luassert.spy.lua";
import luassertStub from "./addons/luassert.stub.lua";
import luassertUtil from "./addons/luassert.util.lua";
import luv from "./addons/luv.lua";
import basic from "./basic.lua";
import bit from "./bit.lua";
import bit32 from "./bit32.lua";
import coroutine from "./coroutine.lua";
import debug from "./debug.lua";
import ffi from "./ffi.lua";
import helpers from "./helpers.lua";
import io from "./io.lua";
import jit from "./jit.lua";
import jitProfile from "./jit.profile.lua";
import jitUtil from "./jit.util.lua";
import basic51 from "./lua51/basic.lua";
import math51 from "./lua51/math.lua";
import os51 from "./lua51/os.lua";
import string51 from "./lua51/string.lua";
import table51 from "./lua51/table.lua";
import math from "./math.lua";
import os from "./os.lua";
import packageLibrary from "./package.lua";
import stringBuffer from "./string.buffer.lua";
import string from "./string.lua";
import tableClear from "./table.clear.lua";
import table from "./table.lua";
import tableNew from "./table.new.lua";
import utf8 from "./utf8.lua";

export interface DefinitionFile {
  /** A relative path, such as `string.lua` or `addons/busted.lua`. */
  readonly name: string;
  readonly text: string;
}

interface Library {
  /** Its key in `runtime.builtin`. */
  readonly name: string;
  readonly text: string;
  readonly versions: readonly LuaVersion[];
  /** What Lua 5.1 has and LuaJIT lacks or extends. `@version` cannot say that, because its 5.1 includes LuaJIT. */
  readonly lua51?: string;
}

const onlyLuaJit: readonly LuaVersion[] = ["LuaJIT"];

const libraries: readonly Library[] = [
  { name: "basic", text: basic, versions: luaVersions, lua51: basic51 },
  { name: "coroutine", text: coroutine, versions: luaVersions },
  { name: "debug", text: debug, versions: luaVersions },
  { name: "io", text: io, versions: luaVersions },
  { name: "math", text: math, versions: luaVersions, lua51: math51 },
  { name: "os", text: os, versions: luaVersions, lua51: os51 },
  { name: "package", text: packageLibrary, versions: luaVersions },
  { name: "string", text: string, versions: luaVersions, lua51: string51 },
  { name: "table", text: table, versions: luaVersions, lua51: table51 },
  { name: "utf8", text: utf8, versions: ["Lua 5.3", "Lua 5.4", "Lua 5.5"] },
  { name: "bit32", text: bit32, versions: ["Lua 5.2", "Lua 5.3"] },
  { name: "bit", text: bit, versions: onlyLuaJit },
  { name: "ffi", text: ffi, versions: onlyLuaJit },
  { name: "jit", text: jit, versions: onlyLuaJit },
  { name: "jit.profile", text: jitProfile, versions: onlyLuaJit },
  { name: "jit.util", text: jitUtil, versions: onlyLuaJit },
  { name: "string.buffer", text: stringBuffer, versions: onlyLuaJit },
  { name: "table.clear", text: tableClear, versions: onlyLuaJit },
  { name: "table.new", text: tableNew, versions: onlyLuaJit },
];

/** The helper types, and the libraries that the version has unless `runtime.builtin` says otherwise. */
export function standardDefinitions(
  version: LuaVersion,
  builtin: Readonly<Record<string, "default" | "enable" | "disable">>,
): DefinitionFile[] {
  const files: DefinitionFile[] = [{ name: "helpers.lua", text: helpers }];
  for (const { name, text, versions, lua51 } of libraries) {
    const choice = builtin[name] ?? "default";
    const isLoaded = choice === "default" ? versions.includes(version) : choice === "enable";
    if (!isLoaded) continue;
    files.push({ name: `${name}.lua`, text });
    if (lua51 && version === "Lua 5.1") files.push({ name: `lua51/${name}.lua`, text: lua51 });
  }
  return files;
}

const bustedFiles: readonly DefinitionFile[] = [
  { name: "addons/busted.lua", text: busted },
  { name: "addons/busted.runner.lua", text: bustedRunner },
];

const luassertFiles: readonly DefinitionFile[] = [
  { name: "addons/luassert.lua", text: luassert },
  { name: "addons/luassert.match.lua", text: luassertMatch },
  { name: "addons/luassert.mock.lua", text: luassertMock },
  { name: "addons/luassert.spy.lua", text: luassertSpy },
  { name: "addons/luassert.stub.lua", text: luassertStub },
  { name: "addons/luassert.util.lua", text: luassertUtil },
];

/** The definitions of a third-party library, if they are bundled. Two addons may share files. */
export function addonDefinitions(name: string): DefinitionFile[] | undefined {
  if (name === "luassert") return [...luassertFiles];
  if (name === "busted") return [...bustedFiles, ...luassertFiles];
  if (name === "luv") return [{ name: "addons/luv.lua", text: luv }];
  return undefined;
}

/** The globals that at least one version has. */
export const standardGlobalNames: ReadonlySet<string> = new Set(
  `_G _VERSION arg assert bit bit32 collectgarbage coroutine debug dofile error gcinfo getfenv getmetatable io ipairs
  jit load loadfile loadstring math module newproxy next os package pairs pcall print rawequal rawget rawlen rawset
  require select setfenv setmetatable string table tonumber tostring type unpack utf8 warn xpcall`.split(/\s+/),
);
