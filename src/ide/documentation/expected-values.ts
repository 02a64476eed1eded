/** The annotations that say which values may stand at a place, and what those mean. */
import { parameterAt } from "../../semantic/annotations/packs.ts";
import { siteOf } from "../../semantic/calls/resolve-call.ts";
import type { Context } from "../../semantic/context.ts";
import { paramTagOf } from "../../semantic/functions/parameters.ts";
import { annotationOf } from "../../semantic/members/declarations.ts";
import type { Binding, Expression, NumberLiteral, StringLiteral, TableField } from "../../syntax/ast.ts";
import type { TypeNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { targetOf, textOf } from "../../syntax/queries.ts";
import type { Declaration } from "../../types/type.ts";
import { symbolOf } from "../symbols/symbol-at.ts";
import { type Choice, choicesOf } from "./choices.ts";
import { parameterTypeNode } from "./function-docs.ts";
import { codeBlock, paragraphs } from "./markdown.ts";

export function typeNodeOf(declaration: Declaration | Binding): TypeNode | undefined {
  const func = declaration.kind === Kind.Binding ? declaration.parent : undefined;
  const tag = declaration.kind === Kind.Binding && func?.kind === Kind.Function && paramTagOf(func, declaration);
  const annotation = tag ? tag.type : annotationOf(declaration);
  const isTag = annotation?.kind === Kind.ClassTag || annotation?.kind === Kind.EnumTag;
  return isTag || annotation?.kind === Kind.ModuleTag ? undefined : annotation;
}

function typeNodesOfVariable(cx: Context, variable: Expression | Binding | TableField | undefined) {
  const symbol = variable && symbolOf(cx, variable);
  if (symbol?.kind === "local") return [typeNodeOf(symbol.local.binding)];
  return symbol?.kind === "member" ? symbol.members.flatMap(({ declarations }) => declarations.map(typeNodeOf)) : [];
}

/** The other side of `==` or `~=`. */
export function comparedWith(expression: Expression): Expression | undefined {
  const { parent } = expression;
  if (parent?.kind !== Kind.Binary || (parent.operator !== "==" && parent.operator !== "~=")) return undefined;
  return parent.left === expression ? parent.right : parent.left;
}

function expectedTypeNodes(cx: Context, expression: Expression): (TypeNode | undefined)[] {
  const { parent } = expression;
  if (parent?.kind !== Kind.Call) return typeNodesOfVariable(cx, comparedWith(expression) ?? targetOf(expression));
  const { callee, written } = siteOf(cx, parent);
  const parameters = cx
    .signaturesOf(cx.typeOf(callee))
    .flatMap((each) => parameterAt(each, written.indexOf(expression)) ?? []);
  return parameters.map(parameterTypeNode);
}

export function expectedChoices(cx: Context, expression: Expression): Choice[] {
  return expectedTypeNodes(cx, expression).flatMap((node) => choicesOf(cx, node));
}

/** What the annotation of its place says about a literal. */
export function describeExpectedValue(cx: Context, literal: StringLiteral | NumberLiteral): string {
  const isMeant = ({ node, description }: Choice) =>
    description !== "" && node.kind === Kind.LiteralType && node.value === literal.value;
  const choice = expectedChoices(cx, literal).find(isMeant);
  return choice ? paragraphs([codeBlock(textOf(literal)), choice.description]) : "";
}
