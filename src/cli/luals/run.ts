/** A call that starts with a flag is read as lua-language-server reads it, so that lcats can stand in for it. */
import { closestName, didYouMean } from "../../rules/suggest.ts";
import { check } from "../check.ts";
import type { ExitStatus } from "../command.ts";
import { UsageError } from "../errors.ts";
import { lsp } from "../lsp.ts";
import { unknownOption } from "../options.ts";
import { printable } from "../printable.ts";
import { printError } from "../terminal.ts";
import { checkAsLuaLs } from "./check.ts";
import { type Call, flagNames, readCall } from "./flags.ts";

/** A misspelt `--check` would start a server, which in CI checks nothing and on a terminal seems to hang. */
function refuseToServeByMistake({ flags, given, unknown }: Call): void {
  const wrong = unknown.find((flag) => given.length === 0 || closestName(flag.replace(/^-+/, ""), ["check", "doc"]));
  if (wrong !== undefined && Object.hasOwn(check.options, wrong.slice(2))) {
    throw new UsageError(`\`${wrong}\` belongs to a command.${didYouMean(`lcats check ${wrong}`)}`);
  }
  if (wrong !== undefined) throw new UsageError(unknownOption(wrong, [...flagNames, "help", "version"]));
  const dependent = given.find((name) => /^(?:check|doc)/.test(name));
  if (dependent !== undefined)
    throw new UsageError(`\`--${dependent}\` needs \`--${dependent.startsWith("doc") ? "doc" : "check"}\`.`);
  if (flags.socket !== undefined) throw new UsageError("`--socket` is not supported. Use standard input and output.");
}

export async function runAsLuaLs(args: readonly string[]): Promise<ExitStatus> {
  const call = readCall(args, process.env);
  const { flags } = call;
  const isDoc = !call.given.includes("check") && (flags.doc ?? flags.doc_update) !== undefined;
  if (!isDoc && flags.check === undefined) refuseToServeByMistake(call);
  for (const flag of call.unknown) printError(`lcats: ${printable(unknownOption(flag, flagNames))} It is ignored.\n`);
  if (isDoc) return (await import("./doc.ts")).documentAsLuaLs(flags);
  if (flags.check !== undefined) return checkAsLuaLs(flags);
  return lsp.run({ configpath: flags.configpath || undefined, trust_all_plugins: flags.trust_all_plugins }, []);
}
