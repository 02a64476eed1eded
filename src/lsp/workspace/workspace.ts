import {
  Emitter,
  type Position,
  type TextDocumentContentChangeEvent,
  type TextDocumentItem,
} from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Problem } from "../../config/problem.ts";
import { EDITOR_CONFIG_NAME } from "../../project/neovim-detection.ts";
import type { LiveOptions } from "../../project/options.ts";
import type { SourceFile } from "../../project/program.ts";
import type { Extension } from "../extension.ts";
import type { Session } from "../session.ts";
import type { ClientSettings } from "./client-settings.ts";
import { Folder, type FolderLocation } from "./folder.ts";
import { Trust } from "./trust.ts";
import { type Address, addressOf, folderPathOf, uriOfPath } from "./uris.ts";

/** A file in the folder whose project answers for it. */
export interface Target {
  readonly folder: Folder;
  readonly file: SourceFile;
}

export interface OpenDocument extends Address {
  readonly buffer: TextDocument;
  /** Every project that has the file. The first answers for it; there is none for a document that is no Lua. */
  targets: readonly Target[];
}

export type WorkspaceChange =
  | { readonly kind: "open" | "edit" | "close"; readonly document: OpenDocument }
  /** `reload`: the disk, the settings or the folders changed. `answer`: a module's resolver answered. */
  | { readonly kind: "save" | "reload" | "answer" };

function openIn(folder: Folder, { path, buffer }: OpenDocument): Target {
  return { folder, file: folder.project.open(folder.localPath(path) ?? path, buffer.getText()) };
}

/** The library's table of lines goes wrong after a change that lies past the last line. */
function withinText(buffer: TextDocument, edit: TextDocumentContentChangeEvent): TextDocumentContentChangeEvent {
  if (!("range" in edit)) return edit;
  const clamped = (position: Position) => buffer.positionAt(buffer.offsetAt(position));
  return { range: { start: clamped(edit.range.start), end: clamped(edit.range.end) }, text: edit.text };
}

/** The folders and the open documents, and which belongs to which. */
export class Workspace {
  private readonly changes = new Emitter<WorkspaceChange>();
  readonly onChange = this.changes.event;
  /** By URI, the one that was edited last at the end. */
  private readonly documents = new Map<string, OpenDocument>();
  private rooted: Folder[] = [];
  private readonly rootless: Folder;
  private readonly trust: Trust;

  constructor(
    private readonly session: Session,
    private readonly settings: ClientSettings,
    private readonly extensions: readonly Extension[],
  ) {
    this.trust = new Trust(session, extensions, () => this.reconfigure(true));
    this.rootless = this.newFolder(undefined);
  }

  get folders(): readonly Folder[] {
    return this.rootless.isLoaded ? [...this.rooted, this.rootless] : this.rooted;
  }

  get problems(): Problem[] {
    return this.folders.flatMap((folder) => folder.problems);
  }

  get folderUris(): string[] {
    return this.rooted.flatMap(({ location }) => location?.uri ?? []);
  }

  /** The one that was edited last comes first. */
  get openDocuments(): OpenDocument[] {
    return [...this.documents.values()].reverse();
  }

  documentAt(uri: string): OpenDocument | undefined {
    const exact = this.documents.get(uri);
    if (exact) return exact;
    const { path } = addressOf(uri);
    return this.openDocuments.find((document) => document.path === path);
  }

  documentOf(path: string): OpenDocument | undefined {
    for (const document of this.documents.values()) {
      if (document.path === path || document.targets.some(({ file }) => file.path === path)) return document;
    }
    return undefined;
  }

  /** An open document keeps the client's spelling. */
  uriOf(path: string): string {
    return this.documentOf(path)?.buffer.uri ?? uriOfPath(path);
  }

  /** As the project that has it spells it. */
  pathOf(uri: string): string {
    const { path } = addressOf(uri);
    return this.folderAround(path)?.localPath(path) ?? path;
  }

  targetAt(uri: string): Target | undefined {
    const document = this.documentAt(uri);
    if (document) return document.targets[0];
    const { path } = addressOf(uri);
    for (const folder of new Set([this.folderAround(path), ...this.folders])) {
      const file = folder?.project.fileAt(path);
      if (folder && file) return { folder, file };
    }
    return undefined;
  }

  /** The innermost workspace folder that holds the path. */
  folderAround(path: string): Folder | undefined {
    const depth = (folder: Folder) => folder.location?.root.length ?? 0;
    return this.rooted.filter((folder) => folder.localPath(path)).sort((a, b) => depth(b) - depth(a))[0];
  }

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    this.close(uri);
    const document = { ...addressOf(uri), buffer: TextDocument.create(uri, languageId, version, text), targets: [] };
    this.documents.set(uri, document);
    this.place(document);
    this.changes.fire({ kind: "open", document });
  }

  edit(uri: string, version: number, edits: TextDocumentContentChangeEvent[]): void {
    const document = this.documentAt(uri);
    if (!document) return;
    const { buffer } = document;
    TextDocument.update(buffer, [], version);
    for (const edit of edits) TextDocument.update(buffer, [withinText(buffer, edit)], version);
    this.documents.delete(buffer.uri);
    this.documents.set(buffer.uri, document);
    for (const { folder, file } of document.targets) folder.project.open(file.path, buffer.getText());
    this.changes.fire({ kind: "edit", document });
  }

  save(): void {
    this.changes.fire({ kind: "save" });
  }

  close(uri: string): void {
    const document = this.documentAt(uri);
    if (!document) return;
    this.documents.delete(document.buffer.uri);
    for (const { folder, file } of document.targets) {
      // Through a link the same file may be open under another name.
      const twin = this.documentOf(file.path);
      if (twin) folder.project.open(file.path, twin.buffer.getText());
      else folder.project.close(file.path);
    }
    this.changes.fire({ kind: "close", document });
  }

  changeFolders(addedUris: readonly string[], removedUris: readonly string[]): void {
    const removedRoots = removedUris.map(folderPathOf);
    const removed = this.rooted.filter(({ location }) => removedRoots.includes(location?.root));
    this.rooted = this.rooted.filter((folder) => !removed.includes(folder));
    for (const uri of addedUris) {
      const root = folderPathOf(uri);
      const isNew = root !== undefined && !this.rooted.some(({ location }) => location?.root === root);
      if (isNew) this.rooted.push(this.newFolder({ uri, root }));
    }
    this.reloaded();
    for (const folder of removed) folder.dispose();
  }

  /** Without `isForced`, only a folder whose client settings have changed is loaded again. */
  reconfigure(isForced: boolean): void {
    if (this.folders.filter((folder) => folder.reconfigure(isForced)).length > 0) this.reloaded();
  }

  filesChanged(pathsOf: (folder: Folder) => readonly string[]): void {
    const changed = this.folders.filter((folder) => folder.isLoaded && folder.filesChanged(pathsOf(folder)));
    if (changed.length > 0) this.reloaded();
  }

  dispose(): void {
    for (const folder of this.folders) folder.dispose();
  }

  private reloaded(): void {
    for (const document of this.documents.values()) this.place(document);
    this.changes.fire({ kind: "reload" });
  }

  /** Gives the text to each project that has the file, and takes it from those that no longer do. */
  private place(document: OpenDocument): void {
    const { buffer, path, isUnnamed, targets: former } = document;
    const around = path.endsWith(`/${EDITOR_CONFIG_NAME}`) ? undefined : this.folderAround(path);
    const home = isUnnamed ? this.rooted[0] : around;
    // Other folders are not loaded for the sake of a file that has a home: they get its text when they are.
    const candidates = home?.uses(path) ? this.rooted.filter((folder) => folder.isLoaded) : this.rooted;
    const users = candidates.filter((folder) => folder.uses(path));
    const isLua = buffer.languageId === "lua" || path.endsWith(".lua") || users.length > 0;
    // A library that the folder around it ignores belongs to the project that uses it.
    const owner = home && users.includes(home) ? home : (users[0] ?? home ?? this.rootless);
    const folders = new Set(isLua ? [owner, ...users] : []);
    for (const { folder, file } of former) if (!folders.has(folder)) folder.project.close(file.path);
    document.targets = [...folders].map((folder) => openIn(folder, document));
  }

  private shareDocuments(folder: Folder): void {
    for (const document of this.documents.values()) {
      if (document.targets.length === 0 || !folder.location || !folder.uses(document.path)) continue;
      document.targets = [...document.targets, openIn(folder, document)];
    }
  }

  private newFolder(location: FolderLocation | undefined): Folder {
    const { hooks, configPath } = this.session.options;
    const onLateAnswer = () => this.changes.fire({ kind: "answer" });
    return new Folder(
      location,
      { hooks, configPath, onLateAnswer },
      (at) => this.optionsFor(at),
      (folder) => this.shareDocuments(folder),
    );
  }

  private optionsFor(location: FolderLocation | undefined): LiveOptions {
    const given = this.extensions.map((extension) => extension.projectOptions?.(location?.root) ?? {});
    return {
      clientSettings: [...given.flatMap((options) => options.clientSettings ?? []), this.settings.of(location?.uri)],
      neovim: given.find((options) => options.neovim)?.neovim,
      resolveRequire: given.find((options) => options.resolveRequire)?.resolveRequire,
      isTrusted: this.trust.isTrusted,
    };
  }
}
