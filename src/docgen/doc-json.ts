/** The `doc.json` of lua-language-server, which site generators read. It has types and globals, but no modules. */
import { isRecord } from "../config/value-types.ts";
import { type Api, byName, type Definition, type Item, type NamedType, type Value } from "./api.ts";

const CONFIG_TYPE = "luals.config";

const nodeKinds: Readonly<Record<Definition["form"], string>> = {
  class: "doc.class",
  alias: "doc.alias",
  enum: "doc.enum",
  tag: "doc.field",
  constructor: "tablefield",
  global: "setglobal",
  field: "setfield",
  index: "setindex",
  method: "setmethod",
};

function described(description: string) {
  return description ? { desc: description, rawdesc: description } : {};
}

function placeOf({ form, path, start, end }: Definition) {
  return { type: nodeKinds[form], file: path, start: [start.line, start.character], finish: [end.line, end.character] };
}

function slotOf(kind: string, { name, type, description }: Item) {
  return { name, type: name === "..." ? name : kind, view: type, ...described(description) };
}

function valueNode({ name, overloads: [main], type, description }: Value, { form }: Definition) {
  if (form === "tag") return { type: "doc.type", view: type, types: [{ type: "doc.type.name", view: type }] };
  if (!main) return { type: /^\w+$/.test(type) ? type : "table", view: type };
  const colon = name.lastIndexOf(":");
  const self = colon < 0 ? [] : [{ name: "self", type: "self", view: name.slice(0, colon) }];
  const args = [...self, ...main.parameters.map((parameter) => slotOf("local", parameter))];
  const returns = main.results.map((result) => slotOf("function.return", result));
  return {
    type: "function",
    view: main.header,
    ...described(description),
    args,
    ...(returns.length > 0 && { returns }),
  };
}

function definitionsOf(value: Value, name: string) {
  return value.definitions.map((definition) => ({
    name,
    ...placeOf(definition),
    view: value.overloads.length > 0 && definition.form !== "tag" ? "function" : value.type,
    ...described(value.description),
    visible: value.reach === "internal" ? "package" : value.reach,
    async: value.isAsync,
    deprecated: value.deprecation !== undefined,
    extends: valueNode(value, definition),
  }));
}

function typeEntry({ name, kind, bases, description, deprecation, definitions, members, choices }: NamedType) {
  const view = kind === "alias" ? bases.join("|") : name;
  const parents = kind === "class" ? bases.map((base) => ({ type: "doc.extends.name", view: base })) : [];
  const values = choices.map((choice) => {
    const text = [choice.name, choice.type].filter(Boolean).join(" = ");
    return `- \`${text}\`${choice.description && `: ${choice.description}`}`;
  });
  const text = [description, values.join("\n")].filter(Boolean).join("\n\n");
  const defines = definitions.map((definition) => ({
    ...placeOf(definition),
    view,
    ...described(text),
    visible: "public",
    async: false,
    deprecated: deprecation !== undefined,
    ...(parents.length > 0 && { extends: parents }),
  }));
  const fields = members.flatMap((member) => definitionsOf(member, member.key));
  return { name, type: "type", view, ...described(text), defines, fields };
}

function globalEntry(global: Value) {
  const name = global.name.replace(":", ".");
  const defines = definitionsOf(global, name);
  return { name, type: "variable", view: defines[0]?.view, ...described(global.description), defines, fields: [] };
}

export function toDocJson({ root, types, globals }: Api): object[] {
  const config = { name: "LuaLS", type: CONFIG_TYPE, DOC: root, defines: [], fields: [] };
  const entries = byName([...types.map(typeEntry), ...globals.map(globalEntry)]);
  return [config, ...entries];
}

/** The folder that a parsed `doc.json` was made from. */
export function documentedRoot(json: unknown): string | undefined {
  const config: unknown = Array.isArray(json)
    ? json.find((entry) => isRecord(entry) && entry.type === CONFIG_TYPE)
    : undefined;
  return isRecord(config) && typeof config.DOC === "string" ? config.DOC : undefined;
}
