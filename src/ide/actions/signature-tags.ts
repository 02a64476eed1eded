import { boundOf, type Context } from "../../semantic/context.ts";
import { isReachable } from "../../semantic/flow/reachability.ts";
import { annotatedParameter, isSelfParameter, parameterType } from "../../semantic/functions/parameters.ts";
import { annotatedResults } from "../../semantic/functions/signatures.ts";
import { isCalled, usesInOwnFile } from "../../semantic/functions/usages.ts";
import type { Binding, FunctionExpression, NameExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isMultiValued } from "../../syntax/queries.ts";
import { mergeRows } from "../../types/packs.ts";
import { anyType, hasNil, hasOpaque, isOpaque, nilType, numberType, stringType } from "../../types/primitives.ts";
import { Holds, type Type } from "../../types/type.ts";
import { optional, unionOf, widen, withoutNil } from "../../types/unions.ts";
import { annotationFor } from "./annotation-text.ts";

export interface SignatureTag {
  readonly tag: "param" | "return";
  /** That of an optional parameter ends in `?`. */
  readonly name?: string;
  readonly type: string;
}

const arithmetic = new Set(["+", "-", "*", "/", "//", "%", "^"]);

/** What the calls in the function's own file pass for a parameter. */
function passedTypes(cx: Context, func: FunctionExpression, binding: Binding): Type[] {
  const position = func.parameters.indexOf(binding) + (func.self ? 1 : 0);
  return usesInOwnFile(cx, func, isCalled).flatMap((use) => {
    const args = use.parent?.kind === Kind.Call ? use.parent.args : [];
    const argument = args[position - (use.kind === Kind.Member && use.isMethod ? 1 : 0)];
    if (argument) return widen(cx.types, cx.typeOf(argument));
    return isMultiValued(args.at(-1)) ? [] : nilType;
  });
}

function demandedType(cx: Context, read: NameExpression): Type | undefined {
  const operator = read.parent?.kind === Kind.Binary ? read.parent.operator : undefined;
  if (operator === "..") return stringType;
  if (operator && arithmetic.has(operator)) return numberType;
  const expected = cx.expectedType(read);
  return expected && !hasOpaque(expected) && !(expected.holds & Holds.Parameter) ? expected : undefined;
}

function isTestedForNil(read: NameExpression): boolean {
  const { parent } = read;
  if (parent?.kind === Kind.Unary) return parent.operator === "not";
  if (parent?.kind !== Kind.Binary) return parent?.kind === Kind.IfClause;
  if (parent.operator === "==" || parent.operator === "~=") return parent.right.kind === Kind.Nil;
  return (parent.operator === "or" || parent.operator === "and") && parent.left === read;
}

/** The checker keeps to what is certain. An annotation that its author reviews may guess from calls and uses too. */
function likelyParameterType(cx: Context, func: FunctionExpression, binding: Binding): Type {
  const known = parameterType(cx, func, binding);
  if (!isOpaque(known)) return known;
  const reads = boundOf(cx, binding).localOf[binding.id]?.reads ?? [];
  const passed = passedTypes(cx, func, binding);
  const given = passed.filter((type) => type !== nilType && !hasOpaque(type));
  const demanded = reads.map((read) => demandedType(cx, read)).find(Boolean);
  const fitsDemand = demanded && given.every((type) => cx.isSubtype(type, cx.expand(demanded)));
  const type = fitsDemand ? demanded : given.length > 0 ? unionOf(cx.types, given) : anyType;
  const isOptional = passed.includes(nilType) || (passed.length === 0 && reads.some(isTestedForNil));
  return isOptional ? optional(cx.types, type) : type;
}

function parameterTag(cx: Context, func: FunctionExpression, binding: Binding): SignatureTag {
  if (binding === func.vararg) return { tag: "param", name: "...", type: "any" };
  const type = likelyParameterType(cx, func, binding);
  const name = hasNil(type) ? `${binding.name}?` : binding.name;
  return { tag: "param", name, type: annotationFor(cx, withoutNil(cx.types, type)) };
}

function resultTags(cx: Context, func: FunctionExpression): SignatureTag[] {
  const facts = boundOf(cx, func).functions.get(func);
  const givesValues = facts?.returns.some(({ values }) => values.some(({ kind }) => kind !== Kind.Nil));
  if (!facts || !givesValues || annotatedResults(cx, func)) return [];
  const { items, rest } = mergeRows(cx.types, cx.inferredResults(func));
  const mayGiveNothing = isReachable(cx, facts.end);
  const tags = items.map((type): SignatureTag => {
    return { tag: "return", type: annotationFor(cx, mayGiveNothing ? optional(cx.types, type) : type) };
  });
  return rest ? [...tags, { tag: "return", name: "...", type: annotationFor(cx, rest) }] : tags;
}

/** The `@param` and `@return` tags that the comments of a function lack. */
export function missingSignatureTags(cx: Context, func: FunctionExpression): SignatureTag[] {
  const parameters = [...func.parameters, ...(func.vararg ? [func.vararg] : [])]
    .filter((binding) => binding.name !== "" && !isSelfParameter(func, binding))
    .filter((binding) => !annotatedParameter(cx, func, binding));
  return [...parameters.map((binding) => parameterTag(cx, func, binding)), ...resultTags(cx, func)];
}
