import { codeBlock, inlineCode, listItem, paragraphs } from "../ide/documentation/markdown.ts";
import type { Api, Item } from "./api.ts";
import { blocksOf, outsideCode } from "./blocks.ts";
import { type Entry, outlineOf } from "./outline.ts";

/** `<leader>` would vanish as an HTML tag, and a heading would break into the outline. */
function harmless(prose: string): string {
  return outsideCode(prose, (text) => text.replace(/(?<!\\)<(?!https?:)(?=\S)/g, "\\<"))
    .replace(/^ {0,3}#{1,6} +(.*\S)/gm, "**$1**")
    .replace(/^ {0,3}(?=(?:=+|-+) *$)/gm, "\\");
}

function text(description: string): string {
  const blocks = blocksOf(description).map(({ language, lines }) =>
    language === undefined ? harmless(lines.join("\n")) : codeBlock(lines.join("\n"), language),
  );
  return paragraphs(blocks);
}

function itemText({ name, type, description, choices }: Item): string {
  const head = name === undefined ? inlineCode(type) : `${inlineCode(name)}: ${inlineCode(type)}`;
  return listItem(head, text(description), choices.map(itemText));
}

function entryText(heading: string, { code, deprecation, description, lists }: Entry): string {
  return paragraphs([
    heading,
    code.length > 0 ? codeBlock(code.join("\n")) : "",
    deprecation === undefined ? "" : `**Deprecated.** ${text(deprecation)}`.trimEnd(),
    text(description),
    ...lists.flatMap(({ title, items }) => [`**${title}**`, items.map(itemText).join("\n")]),
  ]);
}

export function toMarkdown(api: Api): string {
  const entries = outlineOf(api).flatMap((section) => [
    entryText(`## ${section.kind}${section.name && ` ${inlineCode(section.name)}`}`, section),
    ...section.functions.map((entry) => entryText(`### ${inlineCode(entry.name)}`, entry)),
  ]);
  return `${paragraphs(["# API reference", ...entries])}\n`;
}
