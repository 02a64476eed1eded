/** What a door gives a project. */
import type { EvaluateLua } from "../config/document.ts";
import type { Problem } from "../config/problem.ts";
import type { FileSystem } from "./file-system.ts";
import type { TextChange } from "./rewritten-text.ts";

/** The files that `require(name)` loads: none if the list is empty, or `undefined` for the usual search. */
export type Resolution = readonly string[] | undefined;

export type ModuleResolver = (name: string, fromPath: string) => Resolution | Promise<Resolution>;

export interface PluginSource {
  readonly path: string;
  /** Exactly what would run. Trust holds for this text alone. */
  readonly text: string;
}

export interface PluginLaunch {
  readonly root: string;
  readonly plugins: readonly (PluginSource & { readonly args: unknown })[];
  report(problem: Problem): void;
}

export interface RunningPlugins {
  readonly resolvers: readonly ModuleResolver[];
  /** There only if a plugin defines `OnSetText`. */
  readonly rewrite: ((path: string, text: string) => readonly TextChange[]) | undefined;
  stop(): void;
}

/** Runs the user's Lua. */
export interface LuaHooks {
  readonly evaluateSettings: EvaluateLua;
  startPlugins(launch: PluginLaunch): RunningPlugins;
}

export interface NeovimFolders {
  /** `$VIMRUNTIME`. */
  readonly runtime?: string | undefined;
  /** Folders that may hold a `lua/`. Those in Neovim's usual places are found without being named. */
  readonly plugins?: readonly string[] | undefined;
}

/** The options that can change while a project is open. */
export interface LiveOptions {
  /** Objects of settings in any spelling, the strongest first. Settings files beat them. */
  readonly clientSettings?: readonly unknown[] | undefined;
  readonly neovim?: NeovimFolders | undefined;
  /** Asked before the workspace's plugins. */
  readonly resolveRequire?: ModuleResolver | undefined;
  /** Without it, no plugin runs. */
  readonly isTrusted?: ((plugin: PluginSource) => boolean) | undefined;
}

export interface ProjectOptions extends LiveOptions {
  /** Absolute. Without a root, or with the home folder as one, the workspace is the files that are open. */
  readonly root?: string | undefined;
  /** A settings file in JSON or Lua that beats those of the root; absolute, or relative to the root. */
  readonly configPath?: string | undefined;
  /** Settings from the command line, which beat all others. */
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  readonly hooks?: LuaHooks | undefined;
  /** Called when a resolver's late answer has changed the project. */
  readonly onLateAnswer?: (() => void) | undefined;
  readonly fileSystem?: FileSystem | undefined;
  readonly environment?: Readonly<Record<string, string | undefined>> | undefined;
}
