import { HoverRequest } from "vscode-languageserver-protocol/node";
import { hover } from "../../ide/hover/hover.ts";
import { contextOf } from "../../semantic/model.ts";
import type { Feature } from "../feature.ts";
import { linkerOf, markup } from "./markup.ts";

export const hoverFeature: Feature = {
  capabilities: () => ({ hoverProvider: true }),
  register(router) {
    router.onPosition(HoverRequest.type, (context) => {
      const { program, file, offset, client } = context;
      const found = hover(contextOf(program), file, offset, linkerOf(context));
      const formats = client.textDocument?.hover?.contentFormat;
      return found && { contents: markup(found.markdown, formats), range: context.range(file, found.span) };
    });
  },
};
