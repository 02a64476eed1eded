/** What the plugin tells its host: in `initializationOptions.neovim`, and again in each `lcats/configure`. */
import { isRecord } from "../config/value-types.ts";

export interface SettingsLayer {
  /** Where the user wrote it, such as "vim.g.lcats" or the path of a `.lcats.lua`. */
  readonly source: string;
  /** What stands before a key in its full path, such as "vim.g.lcats.settings.". */
  readonly prefix: string;
  readonly settings: unknown;
}

export interface EditorState {
  /** By which the plugin knows this host. */
  readonly id: number;
  /** Where Neovim listens for RPC. */
  readonly address: string | undefined;
  readonly runtime: string | undefined;
  readonly plugins: readonly string[];
  /** The strongest first. */
  readonly layers: readonly SettingsLayer[];
  readonly resolvesRequire: boolean;
  /** The content, in Base64, that `vim.secure` has vouched for at each path. */
  readonly trusted: ReadonlyMap<string, string>;
  /** The number of the buffer without a name that this host serves. */
  readonly unnamedBuffer: number | undefined;
}

export const isString = (value: unknown) => typeof value === "string";
const stringIn = (value: unknown) => (isString(value) ? value : undefined);
const itemsOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

export function readEditorState(given: Readonly<Record<string, unknown>>): EditorState {
  return {
    id: Number(given.id),
    address: stringIn(given.address),
    runtime: stringIn(given.runtime),
    plugins: itemsOf(given.plugins).filter(isString),
    layers: itemsOf(given.layers)
      .filter(isRecord)
      .map(({ source, prefix, settings }) => ({ source: String(source), prefix: String(prefix), settings })),
    resolvesRequire: given.resolvesRequire === true,
    trusted: new Map(
      itemsOf(given.trusted)
        .filter(isRecord)
        .map(({ path, content }) => [String(path), String(content)]),
    ),
    unnamedBuffer: typeof given.unnamedBuffer === "number" ? given.unnamedBuffer : undefined,
  };
}
