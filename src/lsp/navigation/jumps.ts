/** The requests that lead from a name to other places. */
import {
  DeclarationRequest,
  DefinitionRequest,
  DocumentHighlightKind,
  DocumentHighlightRequest,
  ImplementationRequest,
  type Location,
  type LocationLink,
  type ReferenceParams,
  ReferencesRequest,
  TypeDefinitionRequest,
} from "vscode-languageserver-protocol/node";
import { declaration } from "../../ide/navigation/declaration.ts";
import { type Destination, definition } from "../../ide/navigation/definition.ts";
import { highlights } from "../../ide/navigation/highlights.ts";
import { implementations } from "../../ide/navigation/implementations.ts";
import { references } from "../../ide/navigation/references.ts";
import { typeDefinition } from "../../ide/navigation/type-definition.ts";
import type { Occurrence } from "../../ide/symbols/symbol.ts";
import type { Context } from "../../semantic/context.ts";
import type { Converters, Feature } from "../feature.ts";
import { aboutName, uriOfAddress } from "./shared.ts";

function locationOf(converters: Converters, place: Destination): Location {
  if ("file" in place) return converters.location(place.file, place);
  const position = { line: place.line, character: place.column };
  return { uri: uriOfAddress(converters, place.address), range: { start: position, end: position } };
}

function jump(
  capability: "definition" | "declaration" | "typeDefinition" | "implementation",
  find: (cx: Context, name: Occurrence) => readonly Destination[],
) {
  return aboutName((cx, name, context): Location[] | LocationLink[] => {
    const locations = find(cx, name).map((place) => locationOf(context, place));
    if (!context.client.textDocument?.[capability]?.linkSupport) return locations;
    const originSelectionRange = context.range(context.file, name);
    return locations.map(({ uri, range }) => ({
      originSelectionRange,
      targetUri: uri,
      targetRange: range,
      targetSelectionRange: range,
    }));
  });
}

const highlightKinds = {
  read: DocumentHighlightKind.Read,
  write: DocumentHighlightKind.Write,
  mention: DocumentHighlightKind.Text,
};

export const jumps: Feature = {
  capabilities: () => ({
    definitionProvider: true,
    declarationProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
  }),
  register(router) {
    router.onPosition(DefinitionRequest.type, jump("definition", definition));
    router.onPosition(DeclarationRequest.type, jump("declaration", declaration));
    router.onPosition(TypeDefinitionRequest.type, jump("typeDefinition", typeDefinition));
    router.onPosition(ImplementationRequest.type, jump("implementation", implementations));
    router.onPosition(
      ReferencesRequest.type,
      aboutName((cx, name, context, params: ReferenceParams) =>
        references(cx, name, params.context?.includeDeclaration ?? true)
          .filter((found) => !found.file.isGenerated(found))
          .map((found) => context.location(found.file, found)),
      ),
    );
    router.onPosition(
      DocumentHighlightRequest.type,
      aboutName((cx, name, { file, range }) =>
        highlights(cx, name)
          .filter((found) => !file.isGenerated(found))
          .map((found) => ({ range: range(file, found), kind: highlightKinds[found.access] })),
      ),
    );
  },
};
