/** The text of `docs/diagnostics.md`. */
import { annotationSyntaxCodes, luaSyntaxCodes } from "../../syntax/codes.ts";
import { catalogue, isSyntaxCode } from "./codes.ts";
import { explain, explanationOf } from "./explain.ts";
import { foreignCodes, synonyms } from "./synonyms.ts";

const introduction = `# Diagnostics

Every code that lcats reports. \`lcats explain CODE\` prints the same text in a terminal.

This page is generated from \`src/rules/catalogue/\` by \`npx vitest run src/rules/catalogue --update\`, and the tests run its examples.

## Settings

| setting | effect |
| --- | --- |
| \`diagnostics.disable\` | Switches codes off. It beats every other setting. |
| \`diagnostics.enables\` | Switches codes on that are off by default. |
| \`diagnostics.severity\` | Maps a code to \`Error\`, \`Warning\`, \`Information\` or \`Hint\`. |
| \`diagnostics.neededFileStatus\` | Maps a code to \`Any\` (all files), \`Opened\` (in the editor, only open files) or \`None\` (off). \`lcats check\` treats every file as open. |
| \`diagnostics.groupSeverity\`, \`diagnostics.groupFileStatus\` | The same for a group. A group beats the setting of a code, unless that ends in \`!\`, as in \`Error!\`. |

## Comments

| comment | silences what starts |
| --- | --- |
| \`---@diagnostic disable-line: CODE, CODE\` | on this line |
| \`---@diagnostic disable-next-line: CODE\` | on the next line, and on the first line below the comment |
| \`---@diagnostic disable: CODE\` | from the next line to the end of the file, or to a matching \`enable\` |

Without a list, a comment silences every code but the syntax codes. Two \`disable\` need two \`enable\`, and \`enable\` does not switch on what the settings switch off.`;

const quoted = (code: string) => `\`${code}\``;
const link = (code: string) => `[${quoted(code)}](#${code})`;

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function overview(codes: readonly string[]): string {
  const groupOf = (code: string) => catalogue.get(code)?.group;
  const rows = [...new Set(codes.map(groupOf))].map((group) => {
    const members = codes.filter((code) => groupOf(code) === group);
    return [group ? quoted(group) : "none", members.map(link).join(", ")];
  });
  return table(["group", "codes"], rows);
}

function syntaxTable(codes: readonly string[]): string {
  const rows = codes.map((code) => [quoted(code), explanationOf(code)?.summary ?? ""]);
  return table(["code", "meaning"], rows);
}

function synonymTable(): string {
  const rows = [...synonyms].map(([name, codes]) => {
    if (codes === luaSyntaxCodes) return [quoted(name), "every syntax error"];
    return [
      quoted(name),
      codes === annotationSyntaxCodes ? "every syntax fault in annotations" : codes.map(link).join(", "),
    ];
  });
  return table(["emmylua's code", "stands for"], rows);
}

export function renderManual(): string {
  const codes = [...catalogue.keys()].filter((code) => !isSyntaxCode(code) || explanationOf(code)?.wrong);
  const sections = [
    introduction,
    "## Codes",
    overview(codes),
    ...codes.flatMap((code) => [`### ${code}`, explain(code)]),
    "## Syntax errors",
    "These are Errors, in all files.",
    syntaxTable(luaSyntaxCodes),
    "## Syntax faults in annotations",
    "These are Warnings, in all files.",
    syntaxTable(annotationSyntaxCodes),
    "## Codes of other checkers",
    "Settings and comments may use emmylua's names.",
    synonymTable(),
    "In a comment, `assign-type-mismatch` also silences `cast-local-type`, `enum-value-mismatch` silences " +
      "`impossible-comparison`, and `global-in-non-module` silences `lowercase-global` and `global-element`.",
    `These are accepted and never reported: ${foreignCodes.map(quoted).join(", ")}.`,
  ];
  return `${sections.join("\n\n")}\n`;
}
