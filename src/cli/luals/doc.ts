/** `lcats --doc` and `lcats --doc_update`. */
import { readFileSync } from "node:fs";
import { parse } from "jsonc-parser";
import { causeOf } from "../../config/problem.ts";
import { documentedRoot } from "../../docgen/doc-json.ts";
import { childPath } from "../../project/paths.ts";
import { ExitStatus } from "../command.ts";
import { render } from "../doc.ts";
import { CommandError } from "../errors.ts";
import { printable } from "../printable.ts";
import { readApi } from "../project-api.ts";
import { absolutePath } from "../targets.ts";
import { print } from "../terminal.ts";
import { writeOutput } from "../write-file.ts";
import type { Flags } from "./flags.ts";
import { workspaceAt } from "./workspace.ts";

function formerSource(jsonPath: string): string {
  let text: string;
  try {
    text = readFileSync(jsonPath, "utf8");
  } catch (error) {
    throw new CommandError(`${jsonPath} cannot be read: ${causeOf(error)}.`);
  }
  const root = documentedRoot(parse(text));
  if (root === undefined) throw new CommandError(`${jsonPath} does not say from which folder it was made.`);
  return root;
}

export function documentAsLuaLs(flags: Flags): ExitStatus {
  const isUpdate = flags.doc_update !== undefined;
  const folder = absolutePath(flags.doc_update || flags.doc_out_path || ".");
  const [jsonPath, markdownPath] = [childPath(folder, "doc.json"), childPath(folder, "doc.md")];
  const { target, values } = workspaceAt(isUpdate ? formerSource(jsonPath) : flags.doc, flags);
  const api = readApi([target], values);
  if (!api) return ExitStatus.failure;
  writeOutput(jsonPath, render(api, "json"));
  writeOutput(markdownPath, render(api, "markdown"));
  if (!flags.quiet) print(`Documentation exported:\n${printable(jsonPath)}\n${printable(markdownPath)}\n`);
  return ExitStatus.clean;
}
