import type { Path } from "../binder/bound-file.ts";
import type { Settings } from "../config/settings.ts";
import type { TypeDeclaration } from "../syntax/doc-ast.ts";
import { flatMapped } from "../syntax/lists.ts";
import { KeyIndex } from "./key-index.ts";
import { byPath } from "./paths.ts";
import type { ProjectFile } from "./project-file.ts";
import { assignedKey, belowKey, computedKey, globalPathsOf, grownKey, metatableKey, ownersOf } from "./write-keys.ts";
import type { WriteScan } from "./write-scan.ts";
import { scanWrites } from "./write-scan.ts";

/**
 * The types and globals of a set of files. Scans name the candidates, and only those are parsed for the exact answer.
 * A tree stands in for the scan only where both lead to the same answers.
 */
export class DeclarationIndex {
  private files: ReadonlySet<ProjectFile> = new Set();
  private readonly types = new KeyIndex((file) => file.declaredNames.types);
  private readonly writes = new KeyIndex((file) => this.writeKeysOf(file));
  private readonly globals = new KeyIndex((file) => this.scanOf(file).globalNames);
  private readonly scans = new WeakMap<ProjectFile, WriteScan>();

  constructor(private readonly context: { readonly settings: Settings }) {}

  setFiles(files: ReadonlySet<ProjectFile>): void {
    for (const file of this.files) if (!files.has(file)) this.scans.delete(file);
    this.files = files;
    for (const index of [this.types, this.writes, this.globals]) index.setFiles(files);
  }

  invalidate(file: ProjectFile): void {
    this.scans.delete(file);
    for (const index of [this.types, this.writes, this.globals]) index.invalidate(file);
  }

  typeDeclarations(name: string): TypeDeclaration[] {
    return flatMapped(this.types.sortedFilesWith(name), (file) => file.bound.typeDeclarations.get(name) ?? []);
  }

  typeNames(): string[] {
    return flatMapped([...this.files], (file) => file.declaredNames.likelyTypes);
  }

  globalWriters(globalName: string): Path[] {
    return this.pathsWith(assignedKey(globalName), globalName);
  }

  globalOwners(globalName: string): Path[] {
    return this.pathsWith(grownKey(globalName), globalName);
  }

  globalsWithComputedKeys(globalName: string): Path[] {
    return this.pathsWith(computedKey(globalName), globalName);
  }

  globalsInMetatableCalls(globalName: string): Path[] {
    return this.pathsWith(metatableKey(globalName), globalName);
  }

  hasGlobalOwner(globalName: string, test: (path: Path) => boolean): boolean {
    const key = grownKey(globalName);
    const cost = (file: ProjectFile) => (file.isParsed ? 0 : file.text.length);
    const cheapestFirst = this.candidates(key, globalName).sort((left, right) => cost(left) - cost(right));
    return cheapestFirst.some((file) => globalPathsOf(file.bound).get(key)?.some(test));
  }

  globalNames(): Iterable<string> {
    return this.globals.keys();
  }

  private pathsWith(key: string, globalName: string): Path[] {
    const paths: Path[] = [];
    for (const file of this.candidates(key, globalName).sort(byPath))
      paths.push(...(globalPathsOf(file.bound).get(key) ?? []));
    return paths;
  }

  private candidates(key: string, globalName: string): ProjectFile[] {
    const candidates = [...this.writes.filesWith(key)];
    for (const owner of ownersOf(globalName)) {
      for (const file of this.writes.filesWith(belowKey(owner))) candidates.push(file);
    }
    return candidates.length > 1 ? [...new Set(candidates)] : candidates;
  }

  private writeKeysOf(file: ProjectFile): Iterable<string> {
    const { settings } = this.context;
    const knowsSyntax =
      file.origin === "builtin" ||
      (settings["runtime.nonstandardSymbol"].length === 0 && !settings["runtime.enableLuaJITExtensions"]);
    // The parser may recover from an error in ways that the scan does not, so a broken file is always scanned.
    const usesTree = !knowsSyntax || (file.isParsed && file.tree.problems.length === 0);
    return usesTree ? [...globalPathsOf(file.bound).keys()] : this.scanOf(file).keys;
  }

  private scanOf(file: ProjectFile): WriteScan {
    const scan = this.scans.get(file) ?? scanWrites(file.text, this.context.settings["runtime.special"]);
    this.scans.set(file, scan);
    return scan;
  }
}
