/** The marks that are answered by one request each. */
import * as lsp from "vscode-languageserver-protocol/node";
import type { CaseServer } from "./case-server.ts";
import { columnAfterSubject, columnOfSubject, type Mark, placeText } from "./parse-case.ts";
import { normalType, typeInHover } from "./printed-types.ts";

/** Gives what the server answered if that is not what the mark says. */
type Judge = (mark: Mark, server: CaseServer, marks: readonly Mark[]) => Promise<string | undefined>;

function paramsAt({ place }: Mark, server: CaseServer, character: number): lsp.TextDocumentPositionParams {
  return { textDocument: { uri: server.uriOf(place.file) }, position: { line: place.line, character } };
}

const paramsAtWord = (mark: Mark, server: CaseServer) => paramsAt(mark, server, columnOfSubject(mark));

async function hoverText(mark: Mark, server: CaseServer): Promise<string> {
  const contents = (await server.request(lsp.HoverRequest.type, paramsAtWord(mark, server)))?.contents;
  return lsp.MarkupContent.is(contents) ? contents.value : "";
}

function locationsIn(edit: lsp.WorkspaceEdit | null): lsp.Location[] {
  const editsByUri = [
    ...Object.entries(edit?.changes ?? {}),
    ...(edit?.documentChanges ?? [])
      .filter(lsp.TextDocumentEdit.is)
      .map(({ textDocument, edits }) => [textDocument.uri, edits] as const),
  ];
  return editsByUri.flatMap(([uri, edits]) => edits.map(({ range }) => ({ uri, range })));
}

type Locate = (params: lsp.TextDocumentPositionParams, server: CaseServer) => Promise<readonly lsp.Location[] | null>;

function touchesLabelledLines(locate: Locate): Judge {
  const listed = (places: readonly Mark["place"][]) => [...new Set(places.map(placeText))].sort().join(" ");
  return async (mark, server, marks) => {
    const names = mark.rest.split(" ");
    const labels = marks.filter(({ verb, subject }) => verb === "label" && names.includes(subject));
    const locations = (await locate(paramsAtWord(mark, server), server)) ?? [];
    const found = listed(locations.map(({ uri, range }) => ({ file: server.nameOf(uri), line: range.start.line })));
    return found === listed(labels.map(({ place }) => place)) ? undefined : found || "nothing";
  };
}

export const judges: Readonly<Record<string, Judge>> = {
  async type(mark, server) {
    const hover = await hoverText(mark, server);
    const type = typeInHover(hover);
    if (type === undefined) return JSON.stringify(hover);
    return normalType(type) === normalType(mark.rest) ? undefined : type;
  },

  async hover(mark, server) {
    const hover = await hoverText(mark, server);
    return hover.includes(mark.rest) ? undefined : JSON.stringify(hover);
  },

  async offers(mark, server) {
    const reply = await server.request(lsp.CompletionRequest.type, paramsAt(mark, server, columnAfterSubject(mark)));
    const items = Array.isArray(reply) ? reply : (reply?.items ?? []);
    const offered = new Set(items.map(({ label }) => label.replace(/\(.*|\?$/, "").replace(/^["']|["']$/g, "")));
    const wrong = mark.rest.split(" ").flatMap((word) => {
      if (word.startsWith("!")) return offered.has(word.slice(1)) ? [word.slice(1)] : [];
      return offered.has(word) ? [] : [`no ${word}`];
    });
    return wrong.length > 0 ? wrong.join(", ") : undefined;
  },

  def: touchesLabelledLines(async (params, server) =>
    [(await server.request(lsp.DefinitionRequest.type, params)) ?? []]
      .flat()
      .map((each) => ("uri" in each ? each : { uri: each.targetUri, range: each.targetSelectionRange })),
  ),

  refs: touchesLabelledLines((params, server) =>
    server.request(lsp.ReferencesRequest.type, { ...params, context: { includeDeclaration: true } }),
  ),

  rename: touchesLabelledLines(async (params, server) =>
    locationsIn(await server.request(lsp.RenameRequest.type, { ...params, newName: "renamed" })),
  ),
};
