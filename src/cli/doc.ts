/** `lcats doc`. */
import type { Api } from "../docgen/api.ts";
import { toDocJson } from "../docgen/doc-json.ts";
import { tagsDefinedIn } from "../docgen/help-text.ts";
import { toMarkdown } from "../docgen/markdown.ts";
import { toVimdoc } from "../docgen/vimdoc.ts";
import { diskFileSystem, namesIn } from "../project/file-system.ts";
import { baseName, childPath, parentOf } from "../project/paths.ts";
import { readText } from "../project/read-text.ts";
import { defineCommand, ExitStatus } from "./command.ts";
import { projectOptions } from "./open-project.ts";
import { printableJson, printableLines } from "./printable.ts";
import { readApi } from "./project-api.ts";
import { absolutePath, targetAt } from "./targets.ts";
import { print } from "./terminal.ts";
import { writeOutput } from "./write-file.ts";

const formats = ["markdown", "vimdoc", "json"] as const;
type Format = (typeof formats)[number];

function formatOfFile(path = ""): Format {
  return path.endsWith(".txt") ? "vimdoc" : path.endsWith(".json") ? "json" : "markdown";
}

/** `:helptags` takes all help files of a folder together. */
function tagsBeside(output: string): string[] {
  const folder = parentOf(output);
  const others = namesIn(diskFileSystem, folder).filter((name) => name.endsWith(".txt") && name !== baseName(output));
  return others.flatMap((name) => {
    const text = readText(diskFileSystem, childPath(folder, name));
    return typeof text === "string" ? tagsDefinedIn(text) : [];
  });
}

export function render(api: Api, format: Format, output?: string): string {
  if (format === "json") return `${printableJson(toDocJson(api), 2)}\n`;
  if (format === "markdown") return printableLines(toMarkdown(api));
  const name = baseName(output ?? api.root).replace(/\.txt$/, "");
  return printableLines(toVimdoc(api, name, output ? tagsBeside(output) : []));
}

export const doc = defineCommand({
  operands: "[PATH...]",
  summary: "Write a reference of the modules, types and globals in folders and files.",
  options: {
    format: { value: formats, help: "The form of the output; by default as the file's name ends, or markdown." },
    output: { value: "FILE", help: "Write to this file in place of standard output." },
    configpath: projectOptions.configpath,
    trust_all_plugins: projectOptions.trust_all_plugins,
  },
  run(values, paths) {
    const api = readApi((paths.length > 0 ? paths : ["."]).map(targetAt), values);
    if (!api) return ExitStatus.failure;
    const output = values.output && absolutePath(values.output);
    const text = render(api, values.format ?? formatOfFile(output), output);
    if (output) writeOutput(output, text);
    else print(text);
    return ExitStatus.clean;
  },
});
