import { selfOwner } from "../../binder/paths.ts";
import { builtinName } from "../../binder/special.ts";
import type { Binding, FunctionExpression, FunctionLike } from "../../syntax/ast.ts";
import type { Doc, ParamTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { findTag, targetOf } from "../../syntax/queries.ts";
import { anyType, isOpaque, stringType, unknownType } from "../../types/primitives.ts";
import { type PackType, type Type, TypeKind } from "../../types/type.ts";
import { guessOf, truthyPart, unionOf, widen, withoutNil } from "../../types/unions.ts";
import { flatPack } from "../annotations/packs.ts";
import { resolveType, slotType } from "../annotations/resolve.ts";
import { classTagOfMethod } from "../annotations/scope.ts";
import { classOfTag } from "../annotations/symbols.ts";
import { boundOf, type Context, fileOf, rankAt, typeQuery } from "../context.ts";
import { objectOfLiteral, ownMember } from "../members/objects.ts";
import { instancesOf } from "../members/tables.ts";
import { expectationOf, expectedParameters, omittedSelf } from "./expectation.ts";
import { isCalled, usesInOwnFile } from "./usages.ts";

export function paramTagIn(doc: Doc | undefined, name: string): ParamTag | undefined {
  if (doc) for (const tag of doc.tags) if (tag.kind === Kind.ParamTag && tag.name.text === name) return tag;
  return undefined;
}

export function paramTagOf(func: FunctionExpression, binding: Binding): ParamTag | undefined {
  const tag = paramTagIn(func.doc, binding.name) ?? paramTagIn(binding.doc, binding.name);
  return tag ?? (binding === func.vararg ? paramTagIn(func.doc, "...") : undefined);
}

/** The type that the function's own tags give a parameter. */
export function annotatedParameter(cx: Context, func: FunctionExpression, binding: Binding): Type | undefined {
  const tag = paramTagOf(func, binding);
  if (tag) return binding === func.vararg ? resolveType(cx, tag.type) : slotType(cx, tag);
  const inline = findTag(binding.doc, Kind.TypeTag)?.types[0];
  return inline && resolveType(cx, inline);
}

export function isSelfParameter(func: FunctionExpression, binding: Binding): boolean {
  return binding.name === "self" && binding === (func.self ?? func.parameters[0]);
}

function positionOf(func: FunctionExpression, binding: Binding): number {
  return func.parameters.indexOf(binding) + (func.self ? 1 : 0);
}

function selfType(cx: Context, func: FunctionExpression, binding: Binding): Type | undefined {
  const local = boundOf(cx, func).localOf[binding.id];
  const owner = local && selfOwner(local);
  if (!owner) return undefined;
  const type = truthyPart(cx.types, cx.typeOf(owner));
  // A table that is no prototype may merely collect functions that take some other object first.
  const isCollection =
    !func.self &&
    type.kind === TypeKind.Object &&
    !ownMember(cx, type, "__index") &&
    !(type.place && instancesOf(cx, type.place).length > 0);
  if (isCollection) return guessOf(cx.types, [type, unknownType]);
  // A method added to the string library is called on strings.
  return type.kind === TypeKind.Class && type.symbol.name === "stringlib" ? stringType : type;
}

/** The table in whose constructor a method stands. A metamethod's `self` is another table. */
function constructedType(cx: Context, func: FunctionExpression): Type | undefined {
  const field = targetOf(func);
  if (field?.kind !== Kind.TableField || field.parent?.kind !== Kind.Table || field.name?.startsWith("__"))
    return undefined;
  const tag = classTagOfMethod(cx, func);
  return tag ? classOfTag(cx, tag) : field.name ? objectOfLiteral(cx, field.parent) : undefined;
}

/** The `t` of `setmetatable(t, { __call = function() end })`, or a subclass of it. */
function calledTable(cx: Context, { parent: field }: FunctionExpression): Type | undefined {
  const call = field?.kind === Kind.TableField && field.name === "__call" ? field.parent?.parent : undefined;
  const table =
    call?.kind === Kind.Call && builtinName(boundOf(cx, call), call) === "setmetatable" ? call.args[0] : undefined;
  return table?.kind === Kind.Name ? guessOf(cx.types, [cx.typeOf(table), unknownType]) : undefined;
}

/** With only `@overload` tags, a parameter is whatever any of them says. */
function overloadedType(cx: Context, func: FunctionExpression, position: number): Type[] {
  if (findTag(func.doc, Kind.ParamTag) || !findTag(func.doc, Kind.OverloadTag)) return [];
  const signatures = cx.signaturesOf(cx.types.closure(func));
  return expectedParameters(func, { source: "place", signatures }, position).map(({ type }) => type);
}

function calledType(cx: Context, func: FunctionExpression, position: number): Type[] {
  if (!cx.settings["type.inferParamType"]) return [];
  return flatMapped(usesInOwnFile(cx, func, isCalled), (use) => {
    const offset = use.kind === Kind.Member && use.isMethod ? 1 : 0;
    const argument = use.parent?.kind === Kind.Call ? use.parent.args[position - offset] : undefined;
    return argument ? widen(cx.types, cx.typeOf(argument)) : [];
  });
}

const inferParameter = typeQuery(
  (cx, binding: Binding): Type => {
    const func = binding.parent as FunctionExpression;
    const isSelf = isSelfParameter(func, binding);
    const own = isSelf ? selfType(cx, func, binding) : undefined;
    if (own && !isOpaque(own)) return own;
    const position = positionOf(func, binding);
    const called = position === 0 ? calledTable(cx, func) : undefined;
    if (called) return called;
    const expectation = expectationOf(cx, func);
    const expected = expectedParameters(func, expectation, position);
    if (expected.length > 0) {
      // In a library's `fun(a?: T)` the `?` often only says that a callback need not take `a`.
      const mayBeIgnored =
        !cx.settings["type.strict"] &&
        expected.some(
          ({ declaration }) =>
            declaration?.kind === Kind.Slot && declaration.isOptional && fileOf(cx, declaration).origin !== "workspace",
        );
      const isFallback = func.parent?.kind === Kind.Binary;
      return unionOf(
        cx.types,
        expected.map(({ type }) => type),
        mayBeIgnored || isFallback || (expectation.source !== "usage" && expected.length > 1),
      );
    }
    const guesses = [...overloadedType(cx, func, position), ...calledType(cx, func, position)];
    if (guesses.length > 0) return guessOf(cx.types, guesses);
    return (isSelf && (constructedType(cx, func) ?? own)) || anyType;
  },
  (cx, binding) => rankAt(cx, binding, "parameter"),
);

/** The type of a parameter inside its function, unexpanded. */
export function parameterType(cx: Context, func: FunctionExpression, binding: Binding): Type {
  return annotatedParameter(cx, func, binding) ?? inferParameter(cx, binding);
}

/** The same for the code of its body, which an `@overload` may give something else in that place. */
export function parameterTypeInBody(cx: Context, func: FunctionExpression, binding: Binding): Type {
  const type = parameterType(cx, func, binding);
  if (!findTag(func.doc, Kind.OverloadTag) || !paramTagOf(func, binding)) return type;
  const signatures = cx.signaturesOf(cx.types.closure(func));
  const others = expectedParameters(func, { source: "place", signatures }, positionOf(func, binding));
  const isCovered = others.every((other) => cx.isSubtype(withoutNil(cx.types, cx.expand(other.type)), type));
  return isCovered ? type : unionOf(cx.types, [type, unknownType]);
}

/** The values of `...`. */
export function varargValues(cx: Context, func: FunctionLike): PackType {
  const { types } = cx;
  if (func.kind === Kind.Chunk || !func.vararg) return types.pack([], anyType);
  const annotated = annotatedParameter(cx, func, func.vararg);
  if (annotated) return flatPack(cx, types.pack([], annotated));
  const [signature, other] = expectationOf(cx, func).signatures;
  if (!signature || other) return types.pack([], anyType);
  const taken = func.parameters.length + (func.self ? 1 : 0) - omittedSelf(func, signature);
  const items = signature.parameters.slice(taken).map(({ type }) => type);
  return flatPack(cx, types.pack(items, signature.rest?.type ?? unknownType));
}
