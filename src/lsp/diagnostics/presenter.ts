/** Turns diagnostics and problems into those of the protocol, with the parts that the client understands. */
import * as lsp from "vscode-languageserver-protocol/node";
import type { Problem } from "../../config/problem.ts";
import { diskFileSystem } from "../../project/file-system.ts";
import { type Diagnostic, type RelatedPlace, severities } from "../../rules/diagnostic.ts";
import { rangeOf } from "../converters.ts";
import type { Session } from "../session.ts";
import { uriOfPath } from "../workspace/uris.ts";
import type { Target, Workspace } from "../workspace/workspace.ts";

const SOURCE = "lcats";

const tags = { unnecessary: lsp.DiagnosticTag.Unnecessary, deprecated: lsp.DiagnosticTag.Deprecated };

const problemSeverities = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  note: lsp.DiagnosticSeverity.Information,
};

export function presentProblem({ line = 1, column = 1, severity, message }: Problem): lsp.Diagnostic {
  const start = { line: line - 1, character: column - 1 };
  return { range: { start, end: start }, severity: problemSeverities[severity], source: SOURCE, message };
}

export class Presenter {
  private readonly support: lsp.DiagnosticsCapabilities;
  private readonly docsUri: string | undefined;

  constructor(
    { client, options: { docsPath } }: Session,
    private readonly workspace: Workspace,
  ) {
    this.support = { ...client.textDocument?.diagnostic, ...client.textDocument?.publishDiagnostics };
    const hasDocs = this.support.codeDescriptionSupport && docsPath && diskFileSystem.status(docsPath);
    this.docsUri = hasDocs ? uriOfPath(docsPath) : undefined;
  }

  present(target: Target, diagnostics: readonly Diagnostic[]): lsp.Diagnostic[] {
    return diagnostics.map((diagnostic) => {
      const { code, severity, message, tag, related } = diagnostic;
      const hasTag = tag && this.support.tagSupport?.valueSet?.includes(tags[tag]);
      return {
        range: rangeOf(target.file, diagnostic),
        severity: (severities.indexOf(severity) + 1) as lsp.DiagnosticSeverity,
        code,
        codeDescription: this.docsUri ? { href: `${this.docsUri}#${code}` } : undefined,
        source: SOURCE,
        message,
        tags: hasTag ? [tags[tag]] : undefined,
        relatedInformation: this.support.relatedInformation
          ? related?.flatMap((place) => this.presentPlace(target, place))
          : undefined,
      };
    });
  }

  private presentPlace({ folder }: Target, place: RelatedPlace): lsp.DiagnosticRelatedInformation[] {
    const file = folder.project.fileAt(place.path);
    if (!file) return [];
    return [
      { location: { uri: this.workspace.uriOf(file.path), range: rangeOf(file, place) }, message: place.message },
    ];
  }
}
