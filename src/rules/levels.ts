/** Works out from the settings which codes are reported, and how severely. */
import type { Settings } from "../config/settings.ts";
import { type CodeInfo, catalogue } from "./catalogue/codes.ts";
import { codesNamed } from "./catalogue/synonyms.ts";
import { type Severity, severities } from "./diagnostic.ts";

type Choices = Readonly<Record<string, string>>;

/** A code's own name beats a synonym. */
function byCode(choices: Choices): Map<string, string> {
  const entries = Object.entries(choices);
  const expanded = entries.flatMap(([name, value]) => codesNamed(name).map((code) => [code, value] as const));
  return new Map([...expanded, ...entries]);
}

/** The setting of a group beats that of a code, unless the latter ends in `!`. */
function choose(own: string | undefined, groups: Choices, { group }: CodeInfo): string | undefined {
  if (own?.endsWith("!")) return own.slice(0, -1);
  const shared = group === undefined ? undefined : groups[group];
  return shared === undefined || shared === "Fallback" ? own : shared;
}

/** The severity of each code that is on and at least as severe as `lowest`. */
export function levelsOf(settings: Settings, lowest: Severity, isOpen: boolean): ReadonlyMap<string, Severity> {
  const levels = new Map<string, Severity>();
  if (!settings["diagnostics.enable"]) return levels;
  const disabled = new Set(settings["diagnostics.disable"].flatMap(codesNamed));
  const enabled = new Set(settings["diagnostics.enables"].flatMap(codesNamed));
  const ownSeverities = byCode(settings["diagnostics.severity"]);
  const ownStatuses = byCode(settings["diagnostics.neededFileStatus"]);
  const wanted = severities.slice(0, severities.indexOf(lowest) + 1);

  for (const [code, info] of catalogue) {
    if (disabled.has(code)) continue;
    const status = choose(ownStatuses.get(code), settings["diagnostics.groupFileStatus"], info) ?? info.status;
    if (status === "None" ? !enabled.has(code) : status === "Opened" && !isOpen) continue;
    const chosen = choose(ownSeverities.get(code), settings["diagnostics.groupSeverity"], info) ?? info.severity;
    const severity = wanted.find((candidate) => candidate === chosen.toLowerCase());
    if (severity) levels.set(code, severity);
  }
  return levels;
}
