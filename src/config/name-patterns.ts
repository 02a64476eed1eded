/** Answers which names the settings single out. */
import { compileGlob, compileGlobalPattern, compileLuaPattern, compileValid } from "./patterns.ts";
import { bundledAddonName } from "./placeholders.ts";
import type { Settings } from "./settings.ts";

type NamedVisibility = "private" | "protected" | "package";

interface Matchers {
  readonly globals: ReadonlySet<string>;
  readonly globalPatterns: readonly RegExp[];
  readonly excludedLocals: readonly RegExp[];
  readonly visibilities: readonly { readonly visibility: NamedVisibility; readonly pattern: RegExp }[];
}

/** What the hosts behind LuaLS's addons define. lcats lacks their definitions, and says so once. */
const addonGlobals: ReadonlyMap<string | undefined, readonly string[]> = new Map([
  ["love2d", ["love"]],
  ["lovr", ["lovr"]],
  ["lfs", ["lfs"]],
  ["OpenResty", ["ngx", "ndk"]],
]);

const matchersBySettings = new WeakMap<Settings, Matchers>();

export function fieldPatternCompiler(settings: Settings): (pattern: string) => RegExp {
  return settings["doc.regengine"] === "lua" ? compileLuaPattern : compileGlob;
}

function compileMatchers(settings: Settings): Matchers {
  const hosted = settings["workspace.library"].flatMap((path) => addonGlobals.get(bundledAddonName(path)) ?? []);
  return {
    globals: new Set([...settings["diagnostics.globals"], ...hosted, ...Object.keys(settings["runtime.special"])]),
    globalPatterns: compileValid(settings["diagnostics.globalsRegex"], compileGlobalPattern),
    excludedLocals: compileValid(settings["diagnostics.unusedLocalExclude"], compileGlob),
    visibilities: (["private", "protected", "package"] as const).flatMap((visibility) => {
      const patterns = compileValid(settings[`doc.${visibility}Name`], fieldPatternCompiler(settings));
      return patterns.map((pattern) => ({ visibility, pattern }));
    }),
  };
}

function matchersOf(settings: Settings): Matchers {
  let matchers = matchersBySettings.get(settings);
  if (!matchers) {
    matchers = compileMatchers(settings);
    matchersBySettings.set(settings, matchers);
  }
  return matchers;
}

function matchesAny(patterns: readonly RegExp[], name: string): boolean {
  for (const pattern of patterns) if (pattern.test(name)) return true;
  return false;
}

/** Whether the settings say that the host program defines this global. */
export function isListedGlobal(settings: Settings, name: string): boolean {
  const { globals, globalPatterns } = matchersOf(settings);
  return globals.has(name) || matchesAny(globalPatterns, name);
}

/** Whether a local of this name may stay unused. */
export function isExcludedLocal(settings: Settings, name: string): boolean {
  return matchesAny(matchersOf(settings).excludedLocals, name);
}

/** The visibility that a field has by its name alone. */
export function visibilityByName(settings: Settings, name: string): NamedVisibility | undefined {
  for (const { visibility, pattern } of matchersOf(settings).visibilities) if (pattern.test(name)) return visibility;
  return undefined;
}
