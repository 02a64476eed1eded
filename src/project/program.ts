import type { BoundFile, Path } from "../binder/bound-file.ts";
import type { Settings } from "../config/settings.ts";
import type { Span, SyntaxTree } from "../syntax/ast.ts";
import type { TypeDeclaration } from "../syntax/doc-ast.ts";
import type { LineIndex } from "../syntax/line-index.ts";

export interface SourceFile {
  /** A small number that stays the same across edits; the `fileId` of its trees. */
  readonly id: number;
  /** Absolute, with forward slashes. */
  readonly path: string;
  /** `builtin` files are the definitions embedded in lcats. */
  readonly origin: "workspace" | "library" | "builtin";
  /** The folder of the workspace or library that holds it. */
  readonly root: string;
  /** The text that is analysed: `originalText` with the changes that a workspace plugin made. */
  readonly text: string;
  /** The text on disk or in the editor. */
  readonly originalText: string;
  /** These three are computed on first use. */
  readonly tree: SyntaxTree;
  readonly bound: BoundFile;
  readonly lines: LineIndex;
  /** The lines of `originalText`. */
  readonly originalLines: LineIndex;
  /** Turns an offset in `text` into one in `originalText`; inserted text leads to where it was inserted. */
  toOriginal(offset: number): number;
  fromOriginal(offset: number): number;
  /** Whether the span lies wholly in text that a plugin wrote, which the user can neither see nor edit. */
  isGenerated(span: Span): boolean;
}

/**
 * What the analysis may ask about a project. No answer depends on what was asked or parsed before, and lists are
 * ordered by path, then by offset.
 */
export interface Program {
  readonly settings: Settings;
  /** Changes whenever any answer may have changed. */
  readonly generation: number;
  fileById(id: number): SourceFile;
  fileAt(path: string): SourceFile | undefined;
  /** The files to check: neither ignored nor part of a library. */
  workspaceFiles(): readonly SourceFile[];
  /** The workspace and library files whose text holds the word. */
  filesMentioning(word: string): readonly SourceFile[];
  /** Built-in declarations are included. */
  typeDeclarations(name: string): readonly TypeDeclaration[];
  typeNames(): Iterable<string>;
  /** Whether the name may lack a declaration without fault, as `uv` does in a Neovim that has no types for it. */
  isOptionalTypeName(name: string): boolean;
  /** Whether the globals that `definition` assigns exist for `user`: those of busted may be for specs alone. */
  isVisibleFrom(definition: SourceFile, user: SourceFile): boolean;
  isVisibleToAll(definition: SourceFile): boolean;
  /** Each file's path of this `globalName`, where the file assigns it. */
  globalWriters(globalName: string): readonly Path[];
  /**
   * Each file's path of this `globalName`, where it has children that are written (at any depth), computed writes or
   * a metatable call.
   */
  globalOwners(globalName: string): readonly Path[];
  /** Whether one of those passes the test, for which as few files as possible are parsed. */
  hasGlobalOwner(globalName: string, test: (path: Path) => boolean): boolean;
  /** Those of the owners that have computed writes themselves. */
  globalsWithComputedKeys(globalName: string): readonly Path[];
  /** Those of the owners that have a metatable call or instances. */
  globalsInMetatableCalls(globalName: string): readonly Path[];
  /** The names of all globals that may be assigned somewhere, without parsing libraries. */
  globalNames(): Iterable<string>;
  /** The files that `require(name)` may load, the best match first. */
  resolveModule(name: string, from: SourceFile): readonly SourceFile[];
  /** Whether a resolver has yet to say where this `require` leads. Until then it leads nowhere, which is no fault. */
  isModulePending(name: string, from: SourceFile): boolean;
  /** Whether the module's file exists but is left out of the project, as by `workspace.ignoreDir`; no fault either. */
  isModuleIgnored(name: string): boolean;
  /** The file that `dofile(path)` or `loadfile(path)` reads. */
  resolveScript(path: string, from: SourceFile): SourceFile | undefined;
  /** The names by which the file can be required, the most usual first. */
  moduleNamesOf(file: SourceFile): readonly string[];
  /** Every name that `require` could be given, for completion. */
  moduleNames(): Iterable<string>;
  /** The paths rooted at a `require` of this file, in workspace files. */
  requirerPaths(file: SourceFile): readonly Path[];
}
