/** The entry of the `lcats` executable. */
import { isMainThread } from "node:worker_threads";
import { version } from "../../package.json";
import { closestName, didYouMean } from "../rules/suggest.ts";
import { type Command, ExitStatus } from "./command.ts";
import { CommandError, UsageError } from "./errors.ts";
import { commandHelp, generalHelp } from "./help.ts";
import { parseOptions } from "./options.ts";
import { printable, printableLines } from "./printable.ts";
import { print, printError } from "./terminal.ts";

/** A command is loaded when it is called: a check has no use for the server. */
const commands = new Map<string, () => Promise<Command>>([
  ["check", async () => (await import("./check.ts")).check],
  ["lsp", async () => (await import("./lsp.ts")).lsp],
  ["doc", async () => (await import("./doc.ts")).doc],
  ["config", async () => (await import("./config.ts")).config],
  ["explain", async () => (await import("./explain.ts")).explain],
]);

async function loadCommand(name: string): Promise<Command> {
  const load = commands.get(name);
  if (load) return load();
  const meant = closestName(name, [...commands.keys(), "help"]) ?? (/[./\\]/.test(name) ? `check ${name}` : undefined);
  throw new UsageError(`There is no command \`${name}\`.${didYouMean(meant && `lcats ${meant}`)}`);
}

async function printHelp(name: string | undefined): Promise<ExitStatus> {
  if (name !== undefined) print(commandHelp(name, await loadCommand(name)));
  else print(generalHelp(await Promise.all([...commands].map(async ([name, load]) => [name, await load()] as const))));
  return ExitStatus.clean;
}

async function dispatch(args: readonly string[]): Promise<ExitStatus> {
  const [name, ...rest] = args;
  if (name === "help") return printHelp(rest[0]);
  if (name !== undefined && !name.startsWith("-")) {
    const command = await loadCommand(name);
    const { values, operands } = parseOptions(rest, command.options);
    return values.help ? printHelp(name) : command.run(values, operands);
  }
  const { LLS_CHECK_PATH, LLS_DOC_PATH } = process.env;
  const isAskedNothing = name === undefined && !LLS_CHECK_PATH && !LLS_DOC_PATH && process.stdin.isTTY;
  if (isAskedNothing || args.some((arg) => /^(?:--help|-h)$/i.test(arg))) return printHelp(undefined);
  if (args.some((arg) => /^(?:--version|-v)$/i.test(arg))) {
    print(`${version}\n`);
    return ExitStatus.clean;
  }
  const { runAsLuaLs } = await import("./luals/run.ts");
  return runAsLuaLs(args);
}

function describeFailure(error: unknown, [name = ""]: readonly string[]): string {
  const help = commands.has(name) ? `lcats ${name} --help` : "lcats --help";
  if (error instanceof UsageError) return `${printable(error.message)}\nSee \`${help}\`.`;
  if (error instanceof CommandError) return printable(error.message);
  const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return `Internal error. This is a fault of lcats.\n${printableLines(trace)}`;
}

async function main(args: readonly string[]): Promise<void> {
  try {
    process.exitCode = await dispatch(args);
  } catch (error) {
    printError(`lcats: ${describeFailure(error, args)}\n`);
    process.exitCode = ExitStatus.failure;
  }
}

if (isMainThread) void main(process.argv.slice(2));
else void import("./jobs.ts").then(({ runJob }) => runJob());
