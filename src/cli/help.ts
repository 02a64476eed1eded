import type { Command } from "./command.ts";
import type { Option } from "./options.ts";

/** Indented rows whose second cells line up. */
export function twoColumns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

export function generalHelp(commands: readonly (readonly [string, Command])[]): string {
  return `lcats: a type checker and language server for Lua with LuaCATS annotations

Usage: lcats COMMAND [OPTION...]

Commands:
${twoColumns(commands.map(([name, { operands, summary }]) => [`${name} ${operands}`, summary]))}
Options:
${twoColumns([
  ["-h, --help", "Print this help, or that of the command before it."],
  ["--version", "Print the version."],
])}
The flags of lua-language-server work too, such as \`lcats --check . --checklevel Error\`.
Exit status: 0 when clean, 1 for warnings or errors, 2 when the work could not be done.
`;
}

function optionRow([name, { value, help }]: [string, Option]): [string, string] {
  if (typeof value === "object") return [`--${name} ${name.toUpperCase()}`, `${help} One of ${value.join(", ")}.`];
  return [`--${name} ${value ?? ""}`, help];
}

export function commandHelp(name: string, { operands, summary, options }: Command): string {
  const rows = [...Object.entries(options).map(optionRow), ["-h, --help", "Print this help."] as const];
  const usage = `lcats ${name} [OPTION...] ${operands}`.trimEnd();
  return `Usage: ${usage}\n\n${summary}\n\nOptions:\n${twoColumns(rows)}`;
}
