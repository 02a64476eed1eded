/** A call that starts with a flag is read as lua-language-server reads it, so that lcats can stand in for it. */
import { closestName } from "../../rules/suggest.ts";
import type { ExitStatus } from "../command.ts";
import { UsageError } from "../errors.ts";
import { lsp } from "../lsp.ts";
import { unknownOption } from "../options.ts";
import { printable } from "../printable.ts";
import { printError } from "../terminal.ts";
import { checkAsLuaLs } from "./check.ts";
import { type Call, flagNames, readCall } from "./flags.ts";

/** A misspelt `--check` would start a server, which in CI checks nothing and on a terminal seems to hang. */
function refuseToServeByMistake({ flags, unknown, hasKnownFlag }: Call): void {
  const wrong = unknown.find((flag) => !hasKnownFlag || closestName(flag.replace(/^-+/, ""), ["check"]));
  if (wrong !== undefined) throw new UsageError(unknownOption(wrong, [...flagNames, "help", "version"]));
  const checkFlag = Object.keys(flags).find((name) => name.startsWith("check_"));
  if (checkFlag !== undefined) throw new UsageError(`\`--${checkFlag}\` needs \`--check\`.`);
  if (flags.socket !== undefined) throw new UsageError("`--socket` is not supported. Use standard input and output.");
}

export function runAsLuaLs(args: readonly string[]): ExitStatus | Promise<ExitStatus> {
  const call = readCall(args, process.env);
  const { check, configpath, trust_all_plugins } = call.flags;
  if (check === undefined) refuseToServeByMistake(call);
  for (const flag of call.unknown) printError(`lcats: ${printable(unknownOption(flag, flagNames))} It is ignored.\n`);
  if (check !== undefined) return checkAsLuaLs(call.flags);
  return lsp.run({ configpath: configpath || undefined, trust_all_plugins }, []);
}
