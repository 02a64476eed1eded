import { DocumentLinkRequest } from "vscode-languageserver-protocol/node";
import { links } from "../../ide/navigation/links.ts";
import { contextOf } from "../../semantic/model.ts";
import type { Feature } from "../feature.ts";
import { uriOfAddress } from "./shared.ts";

export const documentLinks: Feature = {
  capabilities: () => ({ documentLinkProvider: {} }),
  register(router) {
    router.onDocument(DocumentLinkRequest.type, (context) => {
      const { program, file, range } = context;
      return links(contextOf(program), file)
        .filter((link) => !file.isGenerated(link))
        .map((link) => ({ range: range(file, link), target: uriOfAddress(context, link.address) }));
    });
  },
};
