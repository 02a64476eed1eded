// Compares what the parser accepts with luac5.1 to luac5.4 and luajit, and checks every tree that it builds.
//
//   npx esbuild --bundle --platform=node scripts/fuzz-parser.ts | node - SECONDS SEED [FOLDER...]
//
// The inputs are generated programs, and mutations of the Lua files under the folders.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { luaSyntaxCodes } from "../src/syntax/codes.ts";
import type { LuaVersion } from "../src/syntax/dialect.ts";
import { parse } from "../src/syntax/parse.ts";
import { brokenInvariants } from "../src/syntax/testing/invariants.ts";
import { annotatedPrograms, mutationsOf, programs } from "../src/syntax/testing/programs.ts";

const COMPILERS: readonly (readonly [LuaVersion, string, ...string[]])[] = [
  ["Lua 5.1", "luac5.1", "-p", "-"],
  ["Lua 5.2", "luac5.2", "-p", "-"],
  ["Lua 5.3", "luac5.3", "-p", "-"],
  ["Lua 5.4", "luac5.4", "-p", "-"],
  ["LuaJIT", "luajit", "-bl", "-"],
];

/** Larger files slow the run down and find nothing more. */
const MAX_FILE_LENGTH = 8000;
const BATCH_SIZE = 50;

/** Refusals that take name resolution, which is not the parser's job. */
const NOT_SYNTAX = /const variable|local variables|upvalues/;
/** Only recent builds of LuaJIT have the bitwise operators, which the parser accepts. */
const BITWISE_OPERATOR = /near '[&|~<>]'/;

const luaCodes: ReadonlySet<string> = new Set(luaSyntaxCodes);

/** The compiler's message, or undefined if it accepts the text. */
function refusal(text: string, command: string, args: string[]): string | undefined {
  const { status, stderr, error } = spawnSync(command, args, { input: text, stdio: ["pipe", "ignore", "pipe"] });
  if (status === null) throw new Error(`Cannot run ${command}: ${error?.message ?? "it was killed"}`);
  return status === 0 ? undefined : stderr.toString().trim();
}

function findingsFor(text: string): string[] {
  return COMPILERS.flatMap(([version, command, ...args]) => {
    const tree = parse(text, { version });
    const findings = brokenInvariants(tree);
    const ours = tree.problems.find(({ code }) => luaCodes.has(code));
    const theirs = refusal(text, command, args);
    const isExcused = theirs && (NOT_SYNTAX.test(theirs) || (version === "LuaJIT" && BITWISE_OPERATOR.test(theirs)));
    if (ours && !theirs) findings.push(`only lcats refuses, at offset ${ours.start}: ${ours.message}`);
    if (theirs && !ours && !isExcused) findings.push(`only the compiler refuses: ${theirs}`);
    return findings.map((finding) => `${version}: ${finding}`);
  });
}

function luaFilesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".lua"))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

const [secondsText, seedText, ...folders] = process.argv.slice(2);
const seconds = Number(secondsText);
const seed = Number(seedText);
if (!(seconds > 0) || !Number.isInteger(seed)) {
  console.error("Expected the arguments SECONDS SEED [FOLDER...].");
  process.exit(2);
}

const sources = folders
  .flatMap(luaFilesUnder)
  .map((path) => readFileSync(path, "utf8"))
  .filter((text) => text.length <= MAX_FILE_LENGTH);
const originals = sources.length > 0 ? fc.constantFrom(...sources) : annotatedPrograms;
const inputs = fc.oneof(programs, mutationsOf(programs), mutationsOf(originals));

const deadline = Date.now() + seconds * 1000;
let tried = 0;
let valid = 0;
let failed = 0;
for (let batch = 0; Date.now() < deadline; batch++) {
  for (const text of fc.sample(inputs, { seed: seed * 1_000_003 + batch, numRuns: BATCH_SIZE })) {
    const findings = findingsFor(text);
    tried++;
    if (parse(text, { version: "Lua 5.4" }).problems.length === 0) valid++;
    if (findings.length === 0) continue;
    failed++;
    console.log(`${findings.join("\n")}\n  ${JSON.stringify(text)}`);
  }
}
console.log(`${tried} inputs, ${valid} of them valid Lua 5.4, ${failed} with findings`);
process.exitCode = failed > 0 ? 1 : 0;
