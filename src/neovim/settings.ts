/** The `settings` option of the plugin, which the user may give in several places. */
import { valueDocument } from "../config/document.ts";
import { findEntries } from "../config/entries.ts";
import { resolveSettings } from "../config/resolve.ts";
import { isSettingKey } from "../config/settings.ts";
import type { SettingsLayer } from "./editor-state.ts";

export interface PluginSettings {
  /** The usable values, by dotted key. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The `source` of the layer that gave each key. */
  readonly sources: ReadonlyMap<string, string>;
  readonly complaints: readonly string[];
}

/** Validates here what the project would too, since only here is it known where the user wrote a value. */
export function mergeLayers(layers: readonly SettingsLayer[]): PluginSettings {
  const values: Record<string, unknown> = {};
  const sources = new Map<string, string>();
  const complaints: string[] = [];
  for (const { source, prefix, settings } of layers.toReversed()) {
    for (const { key, value, at } of findEntries(settings, isSettingKey)) {
      const resolved = resolveSettings([{ document: valueDocument(source, { [key]: value }), format: "luarc" }]);
      const fullPath = () => `\`${prefix}${at.join(".")}\``;
      complaints.push(...resolved.problems.map(({ message }) => message.replace(`\`${key}\``, fullPath)));
      for (const usable of resolved.origins.keys()) {
        values[usable] = resolved.settings[usable];
        sources.set(usable, source);
      }
    }
  }
  return { values, sources, complaints };
}
