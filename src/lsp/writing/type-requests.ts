/** The requests behind `:Lcats expand` and `:Lcats help`. */
import { RequestType, type TextDocumentPositionParams } from "vscode-languageserver-protocol/node";
import { expandType } from "../../ide/hover/expand-type.ts";
import { qualifiedName } from "../../ide/hover/qualified-name.ts";
import { contextOf } from "../../semantic/model.ts";
import type { Feature } from "../feature.ts";

export const expandTypeRequest = new RequestType<TextDocumentPositionParams, { text: string } | null, void>(
  "lcats/expandType",
);
export const qualifiedNameRequest = new RequestType<TextDocumentPositionParams, { name: string } | null, void>(
  "lcats/qualifiedName",
);

export const typeRequests: Feature = {
  register(router) {
    router.onPosition(expandTypeRequest, ({ program, file, offset }) => {
      const text = expandType(contextOf(program), file, offset);
      return text ? { text } : null;
    });
    router.onPosition(qualifiedNameRequest, ({ program, file, offset }) => {
      const name = qualifiedName(contextOf(program), file, offset);
      return name ? { name } : null;
    });
  },
};
