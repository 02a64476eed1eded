import {
  CallHierarchyIncomingCallsRequest,
  type CallHierarchyItem,
  CallHierarchyOutgoingCallsRequest,
  CallHierarchyPrepareRequest,
  Range,
  SymbolKind,
  TypeHierarchyPrepareRequest,
  TypeHierarchySubtypesRequest,
  TypeHierarchySupertypesRequest,
} from "vscode-languageserver-protocol/node";
import {
  type Callable,
  type Calls,
  callableEntry,
  callablesAt,
  incomingCalls,
  outgoingCalls,
} from "../../ide/navigation/call-hierarchy.ts";
import { type Entry, typeEntry } from "../../ide/navigation/entries.ts";
import { classesAt, subtypes, supertypes } from "../../ide/navigation/type-hierarchy.ts";
import { symbolAt } from "../../ide/symbols/symbol-at.ts";
import { type Context, fileOf } from "../../semantic/context.ts";
import { contextOf } from "../../semantic/model.ts";
import type { Node } from "../../syntax/ast.ts";
import type { TypeSymbol } from "../../types/type.ts";
import type { Feature, RequestContext } from "../feature.ts";
import { invalidParams } from "../router.ts";
import { aboutName, extentOf, labelsOf } from "./shared.ts";

/** The items of both hierarchies have one shape. */
type Item = CallHierarchyItem;

function itemOf(context: RequestContext, cx: Context, node: Node, entry: Entry): Item {
  const file = fileOf(cx, node);
  const support = context.client.textDocument?.documentSymbol;
  return { ...labelsOf(entry, support), ...extentOf(context, file, entry), uri: context.uriOf(file) };
}

function callItem(context: RequestContext, cx: Context, callable: Callable): Item {
  return itemOf(context, cx, callable, callableEntry(cx, callable));
}

function typeItems(context: RequestContext, cx: Context, symbols: readonly TypeSymbol[]): Item[] {
  return symbols.flatMap(({ declarations: [tag] }) => (tag ? itemOf(context, cx, tag, typeEntry(tag)) : []));
}

/** An item is found again by the place of its name. */
function revisit(context: RequestContext, item: Item | undefined) {
  if (typeof item?.uri !== "string" || !Range.is(item.selectionRange)) throw invalidParams("`item` is no item");
  const target = context.fileAt(item.uri);
  if (!target) return undefined;
  const { program, file } = target;
  const cx = contextOf(program);
  const offset = context.offsetAt(file, item.selectionRange.start);
  return { cx, file, offset, name: symbolAt(cx, file, offset) };
}

function callsOf(context: RequestContext, item: Item, find: (cx: Context, callable: Callable) => Calls[]) {
  const place = revisit(context, item);
  if (!place) return [];
  const { cx, file, offset, name } = place;
  const isMeant = (each: Callable) => each.tree === file.tree && callableEntry(cx, each).nameSpan.start === offset;
  const named = name ? callablesAt(cx, name) : [];
  const callable = item.kind === SymbolKind.File ? file.tree.root : (named.find(isMeant) ?? named[0]);
  return (callable ? find(cx, callable) : []).map(({ other, sites }) => ({
    other: callItem(context, cx, other),
    fromRanges: sites.map((site) => context.range(find === incomingCalls ? fileOf(cx, other) : file, site)),
  }));
}

function relatives(find: (cx: Context, symbol: TypeSymbol) => TypeSymbol[]) {
  return (context: RequestContext, { item }: { item: Item }): Item[] => {
    const place = revisit(context, item);
    const [symbol] = place?.name ? classesAt(place.cx, place.name) : [];
    return place && symbol ? typeItems(context, place.cx, find(place.cx, symbol)) : [];
  };
}

function orNull<T>(items: T[]): T[] | null {
  return items.length > 0 ? items : null;
}

export const hierarchies: Feature = {
  capabilities: () => ({ callHierarchyProvider: true, typeHierarchyProvider: true }),
  register(router) {
    router.onPosition(
      CallHierarchyPrepareRequest.type,
      aboutName((cx, name, context) => orNull(callablesAt(cx, name).map((each) => callItem(context, cx, each)))),
    );
    router.onRequest(CallHierarchyIncomingCallsRequest.type, (context, { item }) =>
      callsOf(context, item, incomingCalls).map(({ other, fromRanges }) => ({ from: other, fromRanges })),
    );
    router.onRequest(CallHierarchyOutgoingCallsRequest.type, (context, { item }) =>
      callsOf(context, item, outgoingCalls).map(({ other, fromRanges }) => ({ to: other, fromRanges })),
    );
    router.onPosition(
      TypeHierarchyPrepareRequest.type,
      aboutName((cx, name, context) => orNull(typeItems(context, cx, classesAt(cx, name)))),
    );
    router.onRequest(TypeHierarchySupertypesRequest.type, relatives(supertypes));
    router.onRequest(TypeHierarchySubtypesRequest.type, relatives(subtypes));
  },
};
