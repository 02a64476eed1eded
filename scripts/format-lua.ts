// Formats Lua files with the StyLua that lcats bundles, by the nearest stylua.toml.
//
//   node scripts/run-ts.mjs scripts/format-lua.ts [--check] PATH...
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { formatLua } from "../src/ide/formatting/stylua.ts";
import { diskFileSystem } from "../src/project/file-system.ts";
import { normalizePath } from "../src/project/paths.ts";
import { RewrittenText } from "../src/project/rewritten-text.ts";

function luaFilesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(".lua")).map((name) => join(path, name));
}

/** Gives what is wrong with the file, if anything. */
function format(path: string, mayWrite: boolean): string | undefined {
  const text = readFileSync(path, "utf8");
  const result = formatLua(diskFileSystem, {
    path: normalizePath(resolve(path)),
    text,
    dialect: { version: "LuaJIT" },
    indentation: { useSpaces: true, width: undefined },
  });
  if ("refusal" in result) return result.refusal;
  if (result.changes.length === 0) return undefined;
  if (!mayWrite) return `${path} is not formatted. Run \`npm run format\`.`;
  writeFileSync(path, new RewrittenText(text, result.changes).text);
  return undefined;
}

const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
const complaints = positionals.flatMap(luaFilesAt).flatMap((path) => format(path, !values.check) ?? []);
for (const complaint of complaints) console.error(complaint);
process.exitCode = complaints.length > 0 ? 1 : 0;
