import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  type FormattingOptions,
  LSPErrorCodes,
  type Range,
  ResponseError,
  type TextEdit,
} from "vscode-languageserver-protocol/node";
import { formatPlace } from "../config/problem.ts";
import { tooDeepNode } from "../ide/formatting/depth.ts";
import { diskFileSystem } from "../project/file-system.ts";
import type { SourceFile } from "../project/program.ts";
import { luaSyntaxCodes } from "../syntax/codes.ts";
import { parse } from "../syntax/parse.ts";
import type { DocumentContext, Feature } from "./feature.ts";

/** The formatter sees the user's text, not what a workspace plugin makes of it. */
function hasSyntaxErrors({ tree, text, originalText }: SourceFile): boolean {
  const { problems } = text === originalText ? tree : parse(originalText, tree.dialect);
  return problems.some((problem) => luaSyntaxCodes.some((code) => code === problem.code));
}

async function format(
  { program, file }: DocumentContext,
  { options, range }: { options?: FormattingOptions; range?: Range },
): Promise<TextEdit[] | null> {
  if (!program.settings["format.enable"] || hasSyntaxErrors(file)) return null;
  const { path, originalText: text, originalLines: lines, tree } = file;
  const tooDeep = tooDeepNode(tree);
  if (tooDeep) {
    const place = formatPlace({ path, line: lines.lineOf(file.toOriginal(tooDeep.start)) + 1 });
    throw new ResponseError(LSPErrorCodes.RequestFailed, `${place}: the code is nested too deeply for StyLua.`);
  }
  const { formatLua } = await import("../ide/formatting/stylua.ts");
  const result = formatLua(diskFileSystem, {
    path,
    text,
    dialect: tree.dialect,
    span: range && { start: lines.offsetAt(range.start), end: lines.offsetAt(range.end) },
    defaults: program.settings["format.defaultConfig"],
    indentation: { useSpaces: options?.insertSpaces === true, width: options?.tabSize },
  });
  if ("refusal" in result) throw new ResponseError(LSPErrorCodes.RequestFailed, result.refusal);
  return result.changes.map(({ start, end, text: newText }) => ({
    range: { start: lines.positionAt(start), end: lines.positionAt(end) },
    newText,
  }));
}

export const formatting: Feature = {
  capabilities: () => ({ documentFormattingProvider: true, documentRangeFormattingProvider: true }),
  register(router) {
    router.onDocument(DocumentFormattingRequest.type, format);
    router.onDocument(DocumentRangeFormattingRequest.type, format);
  },
};
