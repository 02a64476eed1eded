/** A check of the workspace that the user asks for. It finds what `lcats check` would find in the unsaved texts. */
import { byPath, isWithin } from "../../project/paths.ts";
import { rangeOf } from "../converters.ts";
import type { CheckRequest, CheckResult, Finding } from "../extension.ts";
import { Progress } from "../progress.ts";
import { throwIfCancelled } from "../router.ts";
import { MODULE_PATIENCE_MS, type Session } from "../session.ts";
import { uriOfPath } from "../workspace/uris.ts";
import type { Target, Workspace } from "../workspace/workspace.ts";
import type { Checks } from "./checks.ts";
import { Slices } from "./slices.ts";

function targetsWithin(path: string | undefined, workspace: Workspace, checks: Checks): Target[] {
  const targets = workspace.folders.flatMap((folder) => checks.ownFiles(folder, false));
  if (path === undefined) return targets;
  const uri = uriOfPath(path);
  const named = workspace.targetAt(uri);
  const folder = workspace.pathOf(uri);
  return named ? [named] : targets.filter(({ file }) => isWithin(file.path, folder));
}

export async function runRequestedCheck(
  session: Session,
  workspace: Workspace,
  checks: Checks,
  { path, lowest, token }: CheckRequest,
): Promise<CheckResult> {
  const targets = targetsWithin(path, workspace, checks).sort((a, b) => byPath(a.file, b.file));

  function findingsIn(target: Target): Finding[] {
    const { path, originalText, originalLines: lines } = target.file;
    const uri = workspace.uriOf(path);
    return checks.run(target, lowest, true).map((diagnostic) => {
      const range = rangeOf(target.file, diagnostic);
      const lineText = originalText.slice(lines.lineStart(range.start.line), lines.lineEnd(range.start.line));
      const { code, severity, message } = diagnostic;
      return { path, uri, range, lineText, code, severity, message };
    });
  }

  const found: Finding[][] = [];
  const progress = new Progress(session, workspace, "Checking", 0);
  const slices = new Slices(() => session.channel.idle());
  try {
    for (const [index, target] of targets.entries()) {
      progress.report(index, targets.length);
      await slices.pauseIfDue();
      await slices.prepare(target.folder.project, target.file, lowest, true);
      throwIfCancelled(token);
      found.push(await target.folder.project.settle(() => findingsIn(target), MODULE_PATIENCE_MS));
    }
  } finally {
    progress.end();
  }
  return { fileCount: targets.length, findings: found.flat(), problems: workspace.problems };
}
