import { boundOfParameter, meaningOf, resolveType } from "../../semantic/annotations/resolve.ts";
import { findTypeParameter } from "../../semantic/annotations/scope.ts";
import { memberPathOf, symbolSeenFrom } from "../../semantic/annotations/symbols.ts";
import type { Context } from "../../semantic/context.ts";
import { findMismatch, isTableLike } from "../../semantic/relations/assignability.ts";
import { namedMember } from "../../semantic/relations/type-operators.ts";
import type { NamedTypeNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isOpaque, primitivesByName, someMember, yieldingPrimitives } from "../../types/primitives.ts";
import type { TypeSymbol } from "../../types/type.ts";
import { Holds } from "../../types/type.ts";
import { defineRule, type MultiScope } from "../rule.ts";
import { didYouMean } from "../suggest.ts";
import { counted, spanOfAll } from "../wording.ts";
import { describeMismatch } from "./support/mismatch.ts";

const codes = ["undefined-doc-name", "undefined-doc-class", "redundant-type-argument", "param-type-mismatch"] as const;

type Scope = MultiScope<(typeof codes)[number]>;

function isParent(node: NamedTypeNode): boolean {
  return node.parent?.kind === Kind.ClassTag;
}

function typeNamesAt(cx: Context, node: NamedTypeNode): string[] {
  const names = [...primitivesByName.keys(), ...cx.program.typeNames()];
  findTypeParameter(cx, node, ({ name }) => names.push(name.text) < 0);
  return names;
}

function checkArguments(node: NamedTypeNode, symbol: TypeSymbol, { cx, report }: Scope): void {
  const { typeParameters } = symbol;
  node.args.forEach((argument, index) => {
    const parameter = typeParameters[index];
    const bound = parameter && !parameter.node.isPack ? boundOfParameter(cx, parameter) : undefined;
    if (!parameter || !bound || bound.holds & Holds.Parameter) return;
    const given = resolveType(cx, argument);
    const mismatch = given.holds & Holds.Parameter ? undefined : findMismatch(cx, given, bound);
    const what = `type parameter \`${parameter.node.name.text}\``;
    if (mismatch)
      report(
        "param-type-mismatch",
        argument,
        describeMismatch(cx, mismatch, { what, given, wanted: bound, value: undefined }).message,
      );
  });
  const surplus = node.args.slice(typeParameters.length);
  if (surplus.length === 0 || typeParameters.at(-1)?.node.isPack) return;
  const message = `\`${symbol.name}\` takes ${counted(typeParameters.length, "type argument")} but is given ${node.args.length}.`;
  report("redundant-type-argument", spanOfAll(surplus), message);
}

function checkName(node: NamedTypeNode, scope: Scope): void {
  const { cx, report } = scope;
  const { name } = node;
  if (primitivesByName.has(name) || name === "self" || name === "_" || name === "") return;
  if (node.args.length === 0 && !isParent(node) && symbolSeenFrom(cx, name, node)) return;
  const span = { start: node.start, end: node.start + name.length };
  const meaning = meaningOf(cx, node);
  if (meaning) {
    if (!("declarations" in meaning)) return;
    checkArguments(node, meaning, scope);
    if (meaning.kind === "class" || !isParent(node)) return;
    const isTable = someMember(cx.expand(resolveType(cx, node)), (part) => isTableLike(part) || isOpaque(part));
    if (!isTable)
      report(
        "undefined-doc-class",
        span,
        `\`${name}\` is an ${meaning.kind} of no table type, so no class can inherit from it.`,
      );
    return;
  }
  if (yieldingPrimitives.has(name) || cx.program.isOptionalTypeName(name) || namedMember(cx, node)) return;
  const owner = memberPathOf(cx, name, node);
  const suggestion = scope.suggest(name, () => typeNamesAt(cx, node));
  const fault =
    owner?.symbol.kind === "enum"
      ? `\`${owner.symbol.name}\` has no member \`${owner.keys.join(".")}\`.`
      : `Undefined ${isParent(node) ? "class" : "type"} \`${name}\`.`;
  report(
    isParent(node) ? "undefined-doc-class" : "undefined-doc-name",
    span,
    fault + didYouMean(suggestion),
    suggestion === undefined ? {} : { suggestion },
  );
}

export const typeNames = defineRule({ codes, visit: { [Kind.NamedType]: checkName } });
