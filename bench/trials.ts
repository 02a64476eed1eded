/** Single measurements. A trial is undefined where its program is not installed. */
import { setTimeout as sleep } from "node:timers/promises";
import { type Contender, findProgram } from "./contenders.ts";
import { Editor } from "./editor.ts";
import { median, type ProcessSample, runProcess, timed } from "./measure.ts";
import { type Files, isolatedEnvironment, SAMPLE_FILE, writeWorkspace } from "./workspaces.ts";

/** The time between two keystrokes. */
const TYPING_PAUSE_MS = 150;
/** Servers put a check of the workspace off until typing has stopped. After this long it is under way. */
const CHECK_HEAD_START_MS = 400;

export function checkTrial({ check }: Contender, root: string, path = "."): (() => ProcessSample) | undefined {
  return check && (() => runProcess([...check, path], root, isolatedEnvironment()));
}

/** LuaJIT compiles the files without running them: the least that any checker must do. */
export function floorTrial(root: string, files: Files): (() => ProcessSample) | undefined {
  const luajit = findProgram("luajit");
  const script = Object.keys(files).map((path) => `loadfile(${JSON.stringify(path)})`);
  return luajit === undefined ? undefined : () => runProcess([luajit, "-e", script.join(" ")], root, process.env);
}

/** A checker that finds no modules has far less to do, and its time would mean nothing. */
export function confirmRequireResolves(contender: Contender): void {
  const root = writeWorkspace("probe", contender, {
    "lua/probe/callee.lua":
      "local M = {}\n---@param count integer\nfunction M.take(count) return count end\nreturn M\n",
    "lua/probe/caller.lua": 'require("probe.callee").take("many")\n',
  });
  const output = checkTrial(contender, root)?.().output;
  if (output?.includes("param-type-mismatch") === false) {
    throw new Error(`${contender.name} does not follow \`require\` in ${root}:\n${output}`);
  }
}

export interface Session {
  readonly root: string;
  readonly file?: string;
  readonly variables?: NodeJS.ProcessEnv;
}

/** Starts a server, lets `use` work with it once it has answered, and ends it. */
export function editorTrial<T>(
  { server }: Contender,
  { root, file = SAMPLE_FILE, variables }: Session,
  use: (editor: Editor, firstAnswerMs: number) => T | Promise<T>,
): (() => Promise<T>) | undefined {
  if (!server) return undefined;
  return async () => {
    const start = performance.now();
    const editor = new Editor({ command: server, root, file, env: isolatedEnvironment(variables) });
    try {
      await editor.start();
      return await use(editor, performance.now() - start);
    } finally {
      editor.stop();
    }
  };
}

export interface Latencies {
  readonly completion: number[];
  readonly diagnostics: number[];
}

/** Asks in turn for completion and for diagnostics. With `isBusy`, each edit interrupts a check of the workspace. */
export async function typeEdits(editor: Editor, edits: number, isBusy = false): Promise<Latencies> {
  const latencies: Latencies = { completion: [], diagnostics: [] };
  for (let edit = 0; edit < edits; edit++) {
    const type = async () => {
      await sleep(isBusy ? CHECK_HEAD_START_MS : TYPING_PAUSE_MS);
      if (edit % 2 === 0) latencies.completion.push(await timed(() => editor.editAndComplete()));
      else latencies.diagnostics.push(await timed(() => editor.editAndDiagnose()));
    };
    await Promise.all([isBusy && editor.checkWorkspace(), type()]);
  }
  return latencies;
}

export function typingTrial(contender: Contender, root: string, edits: number) {
  return editorTrial(contender, { root }, async (editor, firstAnswer) => {
    const { completion, diagnostics } = await typeEdits(editor, edits);
    const megabytes = editor.megabytes("VmHWM");
    return { firstAnswer, completion: median(completion), diagnostics: median(diagnostics), megabytes };
  });
}
