import { LRUCache } from "lru-cache";
import type { Problem } from "../config/problem.ts";
import { defaultSettings, dialectOf, type Settings } from "../config/settings.ts";
import type { FileSystem } from "./file-system.ts";
import type { RunningPlugins } from "./options.ts";
import { type FileContext, ProjectFile } from "./project-file.ts";
import { type Encoding, MAX_FILE_SIZE, readText, tooLarge } from "./read-text.ts";
import type { TextChange } from "./rewritten-text.ts";

/** In characters of source. All of Neovim's runtime fits, so that ordinary editing parses no library twice. */
const MAX_CACHED_LIBRARY_SIZE = 6_000_000;

const parsingOf = (settings: Settings) => JSON.stringify([dialectOf(settings), settings["runtime.special"]]);

/** Gives each path one file object and one id for good, and knows where its text comes from. */
export class FileStore implements FileContext {
  settings = defaultSettings;
  /** The texts of the documents that are open in the editor. */
  readonly overlays = new Map<string, string>();
  /** The texts of the built-in definitions. */
  readonly embedded = new Map<string, string>();
  private encoding: Encoding = "utf8";
  private rewrite: RunningPlugins["rewrite"];
  private readonly byId: ProjectFile[] = [];
  private readonly byPath = new Map<string, ProjectFile>();
  private usedTrees: ProjectFile[] = [];
  private libraryTrees: LRUCache<ProjectFile, ProjectFile> | undefined;

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly onReset: (file: ProjectFile) => void,
  ) {}

  get files(): readonly ProjectFile[] {
    return this.byId;
  }

  find(path: string): ProjectFile | undefined {
    return this.byPath.get(path);
  }

  obtain(path: string): ProjectFile {
    let file = this.byPath.get(path);
    if (!file) {
      file = new ProjectFile(this.byId.length, path, this);
      this.byId.push(file);
      this.byPath.set(path, file);
    }
    return file;
  }

  /** Keeps the trees unless the settings change how a file is parsed or bound. */
  useSettings(settings: Settings): void {
    const isSame = parsingOf(settings) === parsingOf(this.settings);
    this.settings = settings;
    for (const file of isSame ? [] : this.byId) {
      file.dropTree();
      this.onReset(file);
    }
  }

  useEncoding(encoding: Encoding): void {
    if (encoding !== this.encoding) this.resetAll();
    this.encoding = encoding;
  }

  useRewrite(rewrite: RunningPlugins["rewrite"]): void {
    if (rewrite !== this.rewrite) this.resetAll();
    this.rewrite = rewrite;
  }

  /** Only between generations: within one, the analysis relies on the identity of nodes. */
  evictTrees(): void {
    if (this.usedTrees.length === 0) return;
    this.libraryTrees ??= new LRUCache({
      maxSize: MAX_CACHED_LIBRARY_SIZE,
      dispose: (file, _key, reason) => {
        if (reason === "evict" && file.origin !== "workspace") file.dropTree();
      },
    });
    for (const file of this.usedTrees) {
      file.isTreeInUse = false;
      if (!file.isParsed || file.origin === "workspace") continue;
      this.libraryTrees.set(file, file, { size: Math.min(file.text.length + 1, MAX_CACHED_LIBRARY_SIZE) });
    }
    this.usedTrees = [];
  }

  read(path: string): string | Problem {
    const text = this.embedded.get(path) ?? this.overlays.get(path);
    if (text === undefined) return readText(this.fileSystem, path, this.encoding);
    return text.length > MAX_FILE_SIZE ? tooLarge(path) : text;
  }

  changesTo(file: ProjectFile): readonly TextChange[] {
    return this.rewrite && file.origin !== "builtin" ? this.rewrite(file.path, file.originalText) : [];
  }

  treeUsed(file: ProjectFile): void {
    this.usedTrees.push(file);
  }

  private resetAll(): void {
    for (const file of this.byId) {
      file.reset();
      this.onReset(file);
    }
  }
}
