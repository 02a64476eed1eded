import {
  CompletionRequest,
  CompletionResolveRequest,
  CompletionTriggerKind,
  type TextDocumentPositionParams,
} from "vscode-languageserver-protocol/node";
import { completion } from "../../ide/completion/completion.ts";
import type { Completion } from "../../ide/completion/item.ts";
import { contextOf } from "../../semantic/model.ts";
import type { Feature, RequestContext } from "../feature.ts";
import { convertItems } from "./completion-items.ts";
import { documentationOf, linkerOf } from "./markup.ts";

/** The list that the client shows, kept until it asks about one of the items. */
interface Offer {
  readonly number: number;
  readonly place: TextDocumentPositionParams;
  readonly items: readonly Completion[];
  readonly generation: number;
}

function hasSnippets({ client }: RequestContext): boolean {
  return client.textDocument?.completion?.completionItem?.snippetSupport === true;
}

/** The user may have typed on since the offer, and the types of that text are gone: the item is then found anew. */
function currentItem(
  context: RequestContext,
  { place, items, generation }: Offer,
  index: number,
): Completion | undefined {
  const item = items[index];
  const target = context.fileAt(place.textDocument.uri);
  if (!item || !target) return undefined;
  const { program, file } = target;
  if (program.generation === generation) return item;
  const list = completion(contextOf(program), file, context.offsetAt(file, place.position), {
    hasSnippets: hasSnippets(context),
  });
  return list?.items.find(({ label, note }) => label === item.label && note === item.note);
}

export const completionFeature: Feature = {
  capabilities: () => ({
    completionProvider: {
      triggerCharacters: [".", ":", '"', "'", "@", "-"],
      resolveProvider: true,
      completionItem: { labelDetailsSupport: true },
    },
  }),
  register(router) {
    let offer: Offer | undefined;

    router.onPosition(CompletionRequest.type, (context, place) => {
      const { program, file, offset } = context;
      const isTriggered = place.context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
      const list = completion(contextOf(program), file, offset, { hasSnippets: hasSnippets(context), isTriggered });
      if (!list) return null;
      offer = { number: (offer?.number ?? 0) + 1, place, items: list.items, generation: program.generation };
      return { isIncomplete: list.isIncomplete, items: convertItems(context, list, offer.number) };
    });

    router.onRequest(CompletionResolveRequest.type, (context, item) => {
      const [number, index] = Array.isArray(item.data) ? item.data : [];
      const current = offer && offer.number === number ? currentItem(context, offer, Number(index)) : undefined;
      const markdown = current?.describe?.(linkerOf(context));
      const formats = context.client.textDocument?.completion?.completionItem?.documentationFormat;
      return markdown ? { ...item, documentation: documentationOf(markdown, formats) } : item;
    });
  },
};
