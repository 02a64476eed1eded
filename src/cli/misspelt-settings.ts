/** Finds misspelt codes and groups in the settings. A name that is like none may be another checker's, and passes. */
import type { Problem } from "../config/problem.ts";
import type { SettingKey } from "../config/settings.ts";
import type { Project } from "../project/project.ts";
import { catalogue } from "../rules/catalogue/codes.ts";
import { isKnownCode } from "../rules/catalogue/synonyms.ts";
import { closestName, didYouMean } from "../rules/suggest.ts";

export function misspeltSettings({ settings, origins }: Project): Problem[] {
  const check = (key: SettingKey, kind: string, names: readonly string[], known: Iterable<string>): Problem[] => {
    const place = origins.get(key);
    return names.flatMap((name) => {
      const meant = closestName(name, known);
      if (!place || !meant) return [];
      return { ...place, severity: "warning", message: `\`${name}\` in \`${key}\` is no ${kind}.${didYouMean(meant)}` };
    });
  };
  const codes = [...catalogue.keys()];
  const groups = new Set([...catalogue.values()].flatMap(({ group }) => group ?? []));
  const checkCodes = (key: SettingKey, names: readonly string[]) =>
    check(
      key,
      "code",
      names.filter((name) => !isKnownCode(name)),
      codes,
    );
  const checkGroups = (key: SettingKey, names: readonly string[]) =>
    check(
      key,
      "group",
      names.filter((name) => !groups.has(name)),
      groups,
    );
  return [
    ...(["diagnostics.disable", "diagnostics.enables"] as const).flatMap((key) => checkCodes(key, settings[key])),
    ...(["diagnostics.severity", "diagnostics.neededFileStatus"] as const).flatMap((key) =>
      checkCodes(key, Object.keys(settings[key])),
    ),
    ...(["diagnostics.groupSeverity", "diagnostics.groupFileStatus"] as const).flatMap((key) =>
      checkGroups(key, Object.keys(settings[key])),
    ),
  ];
}
