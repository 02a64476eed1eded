/** Describes the table of settings for editors and for the manual. */
import { keyDefinitions } from "./keys.ts";
import { settingKeys } from "./settings.ts";

const definitionOf = (name: string) => ({ $ref: `#/definitions/${name}` });

/** Allows the dotted and the nested spelling of each key, with or without `Lua.`. */
export function settingsSchema(): object {
  const definitions: Record<string, object> = {};
  const sections: Record<string, Record<string, object>> = {};
  const properties: Record<string, object> = {};
  for (const key of settingKeys) {
    const { type, default: defaultValue, description } = keyDefinitions[key];
    const [section = "", member = ""] = key.split(".");
    definitions[key] = { description, ...type.schema, default: defaultValue };
    sections[section] = { ...sections[section], [member]: definitionOf(key) };
  }
  for (const [section, members] of Object.entries(sections))
    definitions[section] = { type: "object", properties: members };
  for (const name of Object.keys(definitions)) properties[name] = properties[`Lua.${name}`] = definitionOf(name);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "lcats settings",
    type: "object",
    properties: { ...properties, Lua: { $ref: "#" } },
    definitions,
  };
}

export function settingsTable(): string {
  const rows = settingKeys.map((key) => {
    const { type, default: defaultValue, description } = keyDefinitions[key];
    const shown = JSON.stringify(defaultValue).replaceAll(",", ", ");
    return `| \`${key}\` | ${type.expected.replace(/^one of /, "")} | \`${shown}\` | ${description} |`;
  });
  return ["| key | value | default | meaning |", "| --- | --- | --- | --- |", ...rows].join("\n");
}
