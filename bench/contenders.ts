/** The programs that are compared, each with the same settings in its own spelling. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";

export interface Contender {
  readonly name: string;
  /** A command is undefined where its program is not installed. */
  readonly check: readonly string[] | undefined;
  readonly server: readonly string[] | undefined;
  /** The settings file of a workspace that uses Neovim's runtime and these plugins, or else defines `vim` itself. */
  settingsFile(libraries?: readonly string[]): Readonly<Record<string, string>>;
}

export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), join(homedir(), ".cargo/bin")];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

function commandOf(name: string, ...args: string[]): string[] | undefined {
  const program = findProgram(name);
  return program === undefined ? undefined : [program, ...args];
}

const executable = resolve("bin/lcats");
const modulePatterns = ["lua/?.lua", "lua/?/init.lua"];

export const lcats: Contender = {
  name: "lcats",
  check: [executable, "check"],
  server: [executable, "lsp", "--stdio"],
  // It finds the runtime and the installed plugins by itself.
  settingsFile: () => ({
    ".luarc.json": JSON.stringify({
      "runtime.version": "LuaJIT",
      "runtime.path": modulePatterns,
      "runtime.pathStrict": true,
      "workspace.checkThirdParty": false,
    }),
  }),
};

export const emmylua: Contender = {
  name: "emmylua",
  check: commandOf("emmylua_check", "--severity", "warn"),
  server: commandOf("emmylua_ls"),
  settingsFile: (libraries = []) => ({
    ".emmyrc.json": JSON.stringify({
      runtime: { version: "LuaJIT", requirePattern: modulePatterns },
      strict: { requirePath: true, arrayIndex: false },
      diagnostics: { diagnosticInterval: 0 },
      workspace: { library: libraries },
    }),
  }),
};
