/** What a manual shows of an API and in which order, whatever its format. */
import { inlineCode } from "../ide/documentation/markdown.ts";
import type { Api, Described, Item, Module, NamedType, Value } from "./api.ts";

export interface List {
  readonly title: string;
  readonly items: readonly Item[];
}

export interface Entry {
  readonly name: string;
  readonly code: readonly string[];
  readonly description: string;
  readonly deprecation: string | undefined;
  readonly lists: readonly List[];
}

export interface Section extends Entry {
  readonly kind: "Module" | "Class" | "Alias" | "Enum" | "Globals";
  readonly functions: readonly Entry[];
}

const kinds = { class: "Class", alias: "Alias", enum: "Enum" } as const;

/** A leading underscore marks a name as private too, and so all that lies under it. */
function isPublic({ reach, name }: Value, owner: string): boolean {
  return reach === "public" && !/(?:^|[.:])_/.test(name.slice(owner.length));
}

function deprecationNote({ deprecation }: Described): string {
  return deprecation === undefined ? "" : `Deprecated. ${deprecation}`.trimEnd();
}

function listsOf(lists: Readonly<Record<string, readonly Item[]>>): List[] {
  return Object.entries(lists).flatMap(([title, items]) => (items.length > 0 ? { title, items } : []));
}

/** Where nothing is said of any, the header has told all. */
function ifDescribed(items: readonly Item[] = []): readonly Item[] {
  return items.some(({ description, choices }) => description || choices.length > 0) ? items : [];
}

function functionEntry({ name, overloads, description, deprecation }: Value): Entry {
  const [main] = overloads;
  const lists = listsOf({ Parameters: ifDescribed(main?.parameters), Returns: ifDescribed(main?.results) });
  return { name: `${name}()`, code: overloads.map(({ header }) => header), description, deprecation, lists };
}

function contentOf(owner: string, members: readonly Value[]): Pick<Section, "lists" | "functions"> {
  const shown = members.filter((member) => isPublic(member, owner));
  const fields = shown
    .filter(({ overloads }) => overloads.length === 0)
    .map((field) => ({
      name: field.name.slice(owner.length).replace(/^\./, ""),
      type: field.type,
      description: [deprecationNote(field), field.description].filter(Boolean).join("\n\n"),
      choices: [],
    }));
  const functions = shown.filter(({ overloads }) => overloads.length > 0).map(functionEntry);
  return { lists: listsOf({ [owner ? "Fields" : "Variables"]: fields }), functions };
}

function moduleSection({ name, className, description, members }: Module): Section {
  const text = className ? `Returns ${inlineCode(className)}.` : description;
  return { kind: "Module", name, code: [], description: text, deprecation: undefined, ...contentOf(name, members) };
}

function typeSection(type: NamedType): Section {
  const { name, kind, bases, typeParameters, description, deprecation } = type;
  const head = `${kind} ${name}${typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : ""}`;
  const tail = bases.length === 0 ? "" : kind === "alias" ? ` = ${bases.join("|")}` : `: ${bases.join(", ")}`;
  const code = tail || typeParameters.length > 0 ? [head + tail] : [];
  const { lists, functions } = contentOf(name, type.members);
  const values = listsOf({ Values: type.choices });
  return { kind: kinds[kind], name, code, description, deprecation, lists: [...values, ...lists], functions };
}

function isEmpty({ description, lists, functions }: Section): boolean {
  return description === "" && lists.length === 0 && functions.length === 0;
}

export function outlineOf({ modules, types, globals }: Api): Section[] {
  const bare = { name: "", code: [], description: "", deprecation: undefined };
  const globalSection: Section = { kind: "Globals", ...bare, ...contentOf("", globals) };
  const moduleSections = modules.filter(({ name, className }) => name !== className).map(moduleSection);
  return [...[...moduleSections, globalSection].filter((section) => !isEmpty(section)), ...types.map(typeSection)];
}
