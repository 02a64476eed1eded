import { type CodeLens, CodeLensRequest, CodeLensResolveRequest, Range } from "vscode-languageserver-protocol/node";
import { lensSpans, lensTitle } from "../../ide/navigation/reference-lenses.ts";
import { contextOf } from "../../semantic/model.ts";
import type { DocumentContext, Feature, RequestContext } from "../feature.ts";
import { invalidParams } from "../router.ts";

function lensesOf({ program, file, range, uriOf }: DocumentContext): CodeLens[] {
  const spans = program.settings["codeLens.enable"] ? lensSpans(file) : [];
  return spans
    .filter((span) => !file.isGenerated(span))
    .map((span) => ({ range: range(file, span), data: uriOf(file) }));
}

/** No command shows references in every editor, so the lens is only a label. */
function resolve(context: RequestContext, lens: CodeLens): CodeLens {
  if (typeof lens.data !== "string" || !Range.is(lens.range)) throw invalidParams("the lens is not from this server");
  const target = context.fileAt(lens.data);
  if (!target) return lens;
  const title = lensTitle(contextOf(target.program), target.file, context.offsetAt(target.file, lens.range.start));
  return { ...lens, command: { title, command: "" } };
}

export const referenceLenses: Feature = {
  capabilities: () => ({ codeLensProvider: { resolveProvider: true } }),
  register(router) {
    router.onDocument(CodeLensRequest.type, lensesOf);
    router.onRequest(CodeLensResolveRequest.type, resolve);
  },
};
