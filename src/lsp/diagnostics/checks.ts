/** Which files the editor checks, and with what result. */
import { causeOf } from "../../config/problem.ts";
import { isWithin } from "../../project/paths.ts";
import type { SourceFile } from "../../project/program.ts";
import { checkFile } from "../../rules/check-file.ts";
import type { Diagnostic, Severity } from "../../rules/diagnostic.ts";
import type { Session } from "../session.ts";
import { type Folder, searchableFiles } from "../workspace/folder.ts";
import type { OpenDocument, Target, Workspace } from "../workspace/workspace.ts";

interface Result {
  readonly generation: number;
  readonly baseline: Folder["baseline"];
  readonly isOpen: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

function isCheckedWhenOpen({ folder, file }: Target, { scheme, isUnnamed }: OpenDocument): boolean {
  const { project } = folder;
  const { settings } = project;
  const takesUnnamed = isUnnamed && !project.origins.has("diagnostics.enableScheme");
  if (!takesUnnamed && !settings["diagnostics.enableScheme"].includes(scheme)) return false;
  if (file.origin !== "workspace")
    return file.origin === "library" && settings["diagnostics.libraryFiles"] !== "Disable";
  return isUnnamed || !project.isLoose(file) || settings["diagnostics.ignoredFiles"] !== "Disable";
}

export function checksClosedFiles({ project: { settings } }: Folder): boolean {
  return (
    settings["diagnostics.enable"] &&
    settings["diagnostics.workspaceEvent"] !== "None" &&
    settings["diagnostics.workspaceDelay"] >= 0
  );
}

export class Checks {
  private readonly results = new WeakMap<SourceFile, Result>();

  constructor(
    private readonly session: Session,
    private readonly workspace: Workspace,
  ) {}

  /** The files that a folder answers for: those of a folder inside it are that folder's. */
  ownFiles(folder: Folder, withLibraries: boolean): Target[] {
    const { project } = folder;
    const files = withLibraries ? searchableFiles(project) : project.workspaceFiles();
    const otherRoots = this.workspace.folders.flatMap((other) => (other !== folder && other.location?.root) || []);
    const innerRoots = otherRoots.filter((root) => project.root !== undefined && isWithin(root, project.root));
    return files
      .filter(
        ({ path, origin }) => !(origin === "library" ? otherRoots : innerRoots).some((root) => isWithin(path, root)),
      )
      .map((file) => ({ folder, file }));
  }

  /** What the editor shows for a file that it has open or asks about. */
  shownFor(target: Target): readonly Diagnostic[] {
    const document = this.workspace.documentOf(target.file.path);
    return document && !isCheckedWhenOpen(target, document) ? [] : this.cached(target, true);
  }

  /** What it shows for any other file. */
  shownForClosed(target: Target): readonly Diagnostic[] {
    return this.cached(target, false);
  }

  /** Whether the answer is cached. */
  isKnown({ folder, file }: Target, isOpen: boolean): boolean {
    const known = this.results.get(file);
    return (
      known?.generation === folder.project.generation && known.baseline === folder.baseline && known.isOpen === isOpen
    );
  }

  private cached(target: Target, isOpen: boolean): readonly Diagnostic[] {
    if (!this.isKnown(target, isOpen)) {
      const { baseline, project } = target.folder;
      const { generation } = project;
      this.results.set(target.file, { generation, baseline, isOpen, diagnostics: this.run(target, "hint", isOpen) });
    }
    return this.results.get(target.file)?.diagnostics ?? [];
  }

  /** Leaves out what the baseline holds. */
  run({ folder, file }: Target, lowest: Severity, isOpen: boolean): readonly Diagnostic[] {
    if (!folder.project.settings["diagnostics.enable"]) return [];
    try {
      const diagnostics = checkFile(folder.project, file, lowest, isOpen);
      return folder.baseline?.newDiagnostics(file, diagnostics) ?? diagnostics;
    } catch (error) {
      this.session.messages.reportFault(`the check of ${file.path}`, error);
      const message = `lcats failed to check this file: ${causeOf(error)}`;
      return [{ start: 0, end: 0, code: "internal-error", severity: "error", message }];
    }
  }
}
