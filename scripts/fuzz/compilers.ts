import { spawnSync } from "node:child_process";
import { luaSyntaxCodes } from "../../src/syntax/codes.ts";
import type { LuaVersion } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import { brokenInvariants } from "../../src/syntax/testing/invariants.ts";

const COMPILERS: readonly (readonly [LuaVersion, string, ...string[]])[] = [
  ["Lua 5.1", "luac5.1", "-p", "-"],
  ["Lua 5.2", "luac5.2", "-p", "-"],
  ["Lua 5.3", "luac5.3", "-p", "-"],
  ["Lua 5.4", "luac5.4", "-p", "-"],
  ["LuaJIT", "luajit", "-bl", "-"],
];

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

/** Where the parser and a compiler disagree on a text, and the promises that its trees break. */
export function parserFaults(text: string): string[] {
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
