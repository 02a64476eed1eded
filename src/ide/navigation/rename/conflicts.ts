/** Whether a new name would change what some name denotes. Each check gives the reason, or undefined. */
import type { Local } from "../../../binder/bound-file.ts";
import { isWithin, relativeTo } from "../../../project/paths.ts";
import { findTypeParameter } from "../../../semantic/annotations/scope.ts";
import { symbolNamed, symbolSeenFrom } from "../../../semantic/annotations/symbols.ts";
import { boundOf, type Context, fileOf } from "../../../semantic/context.ts";
import type { LabelStatement, Node } from "../../../syntax/ast.ts";
import type { TypeParameterNode } from "../../../syntax/doc-ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { contains, enclosingFunction } from "../../../syntax/queries.ts";
import { primitivesByName } from "../../../types/primitives.ts";
import { declarersOf, isAmong } from "../../symbols/identity.ts";
import { globalSymbol, memberOfTypes } from "../../symbols/members.ts";
import { type Found, occurrencesNamed } from "../../symbols/search.ts";
import type { MemberSymbol } from "../../symbols/symbol.ts";
import type { Family } from "./family.ts";

/** `lua/cart.lua:12` */
export function lineOf(cx: Context, node: Node): string {
  const file = fileOf(cx, node);
  const { line } = file.originalLines.positionAt(file.toOriginal(node.start));
  return `${isWithin(file.path, file.root) ? relativeTo(file.root, file.path) : file.path}:${line + 1}`;
}

function taken(cx: Context, name: string, by: Node | undefined): string | undefined {
  return by && `\`${name}\` is already declared at ${lineOf(cx, by)}.`;
}

function captured(cx: Context, name: string, use: Node | undefined): string | undefined {
  return use && `The new name would capture the \`${name}\` at ${lineOf(cx, use)}.`;
}

function hidden(cx: Context, name: string, use: Node, by: Node): string {
  return `At ${lineOf(cx, use)} the new name would mean the \`${name}\` declared at ${lineOf(cx, by)}.`;
}

function isVisibleAt({ visibleFrom, visibleTo }: Local, { start }: Node): boolean {
  return visibleFrom <= start && start <= visibleTo;
}

/** A local among these that would take a use for itself. */
function hidingLocal(cx: Context, locals: readonly Local[], use: Node, name: string): string | undefined {
  const isLookedUp = use.kind === Kind.Name || use.kind === Kind.CastTag;
  const hiding = isLookedUp && locals.findLast((local) => local.name === name && isVisibleAt(local, use));
  return hiding ? hidden(cx, name, use, hiding.binding) : undefined;
}

function firstReason<T>(items: readonly T[], check: (item: T) => string | undefined): string | undefined {
  for (const item of items) {
    const reason = check(item);
    if (reason) return reason;
  }
  return undefined;
}

export function localConflict(cx: Context, local: Local, uses: readonly Found[], name: string): string | undefined {
  const { binding } = local;
  const { locals, globalUses } = boundOf(cx, binding);
  const index = locals.indexOf(local);
  const isNamesake = (other: Local) => other.name === name;
  const later = locals.slice(index + 1).filter(isNamesake);
  const earlier = locals.slice(0, index).filter(isNamesake);
  // Any number of parameters may be called `_`.
  const sibling = [...earlier, ...later].find((other) => name !== "_" && other.binding.parent === binding.parent);
  const outerUses = [...earlier.flatMap(({ reads, writes }) => [...reads, ...writes]), ...(globalUses.get(name) ?? [])];
  return (
    taken(cx, name, sibling?.binding) ??
    captured(
      cx,
      name,
      outerUses.find((use) => isVisibleAt(local, use)),
    ) ??
    firstReason(uses, ({ node }) => hidingLocal(cx, later, node, name))
  );
}

export function labelConflict(cx: Context, label: LabelStatement, name: string): string | undefined {
  const overlaps = ({ parent: a }: Node, { parent: b }: Node) => a && b && (contains(a, b) || contains(b, a));
  const other = label.tree.nodes.find(
    (node) =>
      node.kind === Kind.Label &&
      node.name === name &&
      enclosingFunction(node) === enclosingFunction(label) &&
      overlaps(node, label),
  );
  return taken(cx, name, other);
}

function membersNamed(cx: Context, name: string): (Found & { symbol: MemberSymbol })[] {
  return cx.program
    .filesMentioning(name)
    .filter(({ origin }) => origin === "workspace")
    .flatMap((file) => occurrencesNamed(cx, file, { kind: "member", name }))
    .filter((found): found is Found & { symbol: MemberSymbol } => found.symbol.kind === "member");
}

export function memberConflict(cx: Context, symbol: MemberSymbol, family: Family, name: string): string | undefined {
  const clashAt = ({ node, symbol: own }: Found): string | undefined => {
    if (own.kind !== "member") return undefined;
    const other = own.isGlobal ? globalSymbol(cx, name, node) : memberOfTypes(cx, own.owners, name);
    const isBare = own.owners.length === 0 || node.kind === Kind.Name;
    return (
      taken(cx, name, declarersOf(cx, other)[0]) ??
      (isBare ? hidingLocal(cx, boundOf(cx, node).locals, node, name) : undefined)
    );
  };
  // A subclass may have the name, though no use of the old one shows that subclass.
  const clashFrom = ({ node, symbol: other }: Found & { symbol: MemberSymbol }): string | undefined => {
    if (symbol.isGlobal && other.isGlobal) return captured(cx, name, node);
    const isSibling = isAmong(memberOfTypes(cx, other.owners, symbol.name).members, family.declarations);
    return isSibling ? taken(cx, name, declarersOf(cx, other)[0]) : undefined;
  };
  return firstReason(family.occurrences, clashAt) ?? firstReason(membersNamed(cx, name), clashFrom);
}

function builtinTypeConflict(name: string): string | undefined {
  return name === "self" || primitivesByName.has(name) ? `\`${name}\` is a built-in type.` : undefined;
}

function parameterSeenFrom(cx: Context, node: Node, name: string): TypeParameterNode | undefined {
  return findTypeParameter(cx, node, (parameter) => parameter.name.text === name);
}

/** `written` is how this use would spell the type whose whole name is `name`. */
export function typeConflict(cx: Context, { node }: Found, name: string, written: string): string | undefined {
  const seen = node.kind === Kind.String ? undefined : symbolSeenFrom(cx, written, node);
  const parameter = node.kind === Kind.NamedType ? parameterSeenFrom(cx, node, written) : undefined;
  return (
    builtinTypeConflict(name) ??
    taken(cx, name, (symbolNamed(cx, name) ?? seen)?.declarations[0]) ??
    (parameter && hidden(cx, written, node, parameter))
  );
}

export function typeParameterConflict(
  cx: Context,
  parameter: TypeParameterNode,
  uses: readonly Found[],
  name: string,
): string | undefined {
  const trees = [...new Set(uses.map(({ node }) => node.tree))];
  const isCaptured = (node: Node) =>
    node.kind === Kind.NamedType && node.name === name && findTypeParameter(cx, node, (each) => each === parameter);
  return (
    builtinTypeConflict(name) ??
    firstReason(uses, ({ node }) => taken(cx, name, parameterSeenFrom(cx, node, name))) ??
    firstReason(trees, ({ nodes }) => captured(cx, name, nodes.find(isCaptured)))
  );
}
