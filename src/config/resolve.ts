/** Validates the settings of several sources and lays them over one another. */
import type { SettingsDocument } from "./document.ts";
import { findEmmyluaOnlyEntries, findEmmyrcEntries } from "./emmyrc.ts";
import { type Entry, findEntries } from "./entries.ts";
import { keyDefinitions } from "./keys.ts";
import { fieldPatternCompiler } from "./name-patterns.ts";
import { checkPathPattern, compileGlob, compileGlobalPattern, compileRegex } from "./patterns.ts";
import { causeOf, type Place, type Problem } from "./problem.ts";
import { defaultSettings, isSettingKey, type SettingKey, type Settings } from "./settings.ts";
import { type Complain, dictionary, isRecord, mismatch } from "./value-types.ts";

export interface SettingsSource {
  readonly document: SettingsDocument;
  readonly format: "luarc" | "emmyrc" | "addon";
}

export interface ResolvedSettings {
  readonly settings: Settings;
  /** Where each setting that is not at its default was given. */
  readonly origins: ReadonlyMap<SettingKey, Place>;
  readonly problems: readonly Problem[];
}

function combine(earlier: unknown, later: unknown, otherwise: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...new Set([...earlier, ...later])];
  if (isRecord(earlier) && isRecord(later)) return dictionary(Object.entries({ ...earlier, ...later }));
  return otherwise;
}

function entriesOf({ document: { value: root }, format }: SettingsSource): Entry[] {
  if (format === "emmyrc") return findEmmyrcEntries(root);
  const entries = new Map(findEmmyluaOnlyEntries(root).map((entry) => [entry.key, entry]));
  for (const own of findEntries(root, isSettingKey)) {
    entries.set(own.key, { ...own, value: combine(own.value, entries.get(own.key)?.value, own.value) });
  }
  return [...entries.values()];
}

function patternProblems(settings: Settings, origins: ReadonlyMap<SettingKey, Place>): Problem[] {
  const problems: Problem[] = [];
  const check = (key: SettingKey, patterns: readonly string[], compile: (pattern: string) => unknown) => {
    const place = origins.get(key);
    if (!place) return;
    for (const pattern of patterns) {
      try {
        compile(pattern);
      } catch (error) {
        const message = `\`${key}\` has the unusable pattern \`${pattern}\`: ${causeOf(error)}.`;
        problems.push({ ...place, severity: "warning", message });
      }
    }
  };
  check("diagnostics.globalsRegex", settings["diagnostics.globalsRegex"], compileGlobalPattern);
  check("diagnostics.unusedLocalExclude", settings["diagnostics.unusedLocalExclude"], compileGlob);
  for (const key of ["doc.privateName", "doc.protectedName", "doc.packageName"] as const) {
    check(key, settings[key], fieldPatternCompiler(settings));
  }
  const rewritten = settings["workspace.moduleMap"].map(({ pattern }) => pattern);
  check("workspace.moduleMap", rewritten, compileRegex);
  check("workspace.ignoreDir", settings["workspace.ignoreDir"], checkPathPattern);
  for (const key of ["files.exclude", "files.associations"] as const) {
    check(key, Object.keys(settings[key]), checkPathPattern);
  }
  return problems;
}

/**
 * A later source replaces the whole value of a key. Only emmylua's files add to one another, and an addon adds to
 * lists and maps without overruling the user.
 */
export function resolveSettings(sources: readonly SettingsSource[]): ResolvedSettings {
  const values: Record<SettingKey, unknown> = { ...defaultSettings };
  const origins = new Map<SettingKey, Place>();
  const formats = new Map<SettingKey, SettingsSource["format"]>();
  const problems: Problem[] = [];
  for (const source of sources) {
    const { document, format } = source;
    for (const { key, value: given, at } of entriesOf(source)) {
      if (!isSettingKey(key)) continue;
      const complain: Complain = (cause, part) => {
        const subject = part === undefined ? "" : typeof part === "number" ? "An item of " : `\`${part}\` in `;
        const place = document.placeOf(part === undefined ? at : [...at, part]);
        problems.push({ ...place, severity: "warning", message: `${subject}\`${at.join(".")}\` ${cause}.` });
      };
      const { type } = keyDefinitions[key];
      const value = type.read(given, complain);
      if (value === undefined) {
        complain(mismatch(type, given));
        continue;
      }
      if (format === "addon") values[key] = combine(values[key], value, origins.has(key) ? values[key] : value);
      else if (format === "emmyrc" && formats.get(key) === format) values[key] = combine(values[key], value, value);
      else values[key] = value;
      if (format !== "addon" || !origins.has(key)) origins.set(key, document.placeOf(at));
      formats.set(key, format);
    }
  }
  const settings = values as Settings;
  return { settings, origins, problems: [...problems, ...patternProblems(settings, origins)] };
}
