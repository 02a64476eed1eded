import type { Binding, FunctionExpression } from "../../syntax/ast.ts";
import type { Doc, Slot } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { findTag, findTags, hasFlag } from "../../syntax/queries.ts";
import { anyType, isOpaque, sameList, unionMembers } from "../../types/primitives.ts";
import { substitute, substituteSignature } from "../../types/substitute.ts";
import { type ClassType, Holds, type Parameter, type Signature, type Type, TypeKind } from "../../types/type.ts";
import { optional, unionOf } from "../../types/unions.ts";
import { spliceParameters } from "../annotations/packs.ts";
import { bindingsOf, boundOfParameter, resolveType, resultPack } from "../annotations/resolve.ts";
import { genericsIn } from "../annotations/scope.ts";
import { boundOf, type Context, memo, query } from "../context.ts";
import { ancestryOf, asAncestor, classTags } from "../members/ancestry.ts";
import { hasSignatureTags } from "../members/declarations.ts";
import { constructorOfClass } from "./constructors.ts";
import { type Expectation, expectationOf, expectedParameters, omittedSelf } from "./expectation.ts";
import { metamethodOf } from "./metamethods.ts";
import { annotatedParameter, isSelfParameter, parameterType, paramTagOf } from "./parameters.ts";

/** The rows that the function's own `@return` or `@return_overload` tags declare. */
export function annotatedResults(cx: Context, func: FunctionExpression): Type | undefined {
  return func.doc && resultsInTags(cx, func.doc);
}

const resultsInTags = memo((cx, doc: Doc): Type | undefined => {
  const rows: Type[] = [];
  const slots: Slot[] = [];
  for (const tag of doc.tags) {
    if (tag.kind === Kind.ReturnOverloadTag) rows.push(resultPack(cx, tag.results));
    else if (tag.kind === Kind.ReturnTag) slots.push(...tag.results);
  }
  if (rows.length > 0) return unionOf(cx.types, rows);
  return slots.length > 0 ? resultPack(cx, slots) : undefined;
});

export function hasDeclaredResults({ results }: Signature): boolean {
  return results.kind === TypeKind.Pack ? results.items.length > 0 || !!results.rest : results.kind === TypeKind.Union;
}

/** The signature that a function inherits its results and its further parameters from. */
function inheritedSignature(func: FunctionExpression, expectation: Expectation): Signature | undefined {
  const isArgument = func.parent?.kind !== Kind.FunctionStatement && func.parent?.kind !== Kind.Assign;
  if (expectation.source === "usage" || (expectation.source === "place" && isArgument)) return undefined;
  return expectation.signatures.length === 1 ? expectation.signatures[0] : undefined;
}

function parameterOf(cx: Context, func: FunctionExpression, binding: Binding, position: number): Parameter {
  const declaration = paramTagOf(func, binding) ?? binding;
  const annotated = annotatedParameter(cx, func, binding);
  if (annotated) return { name: binding.name, type: annotated, isDeclared: true, declaration };
  const type = parameterType(cx, func, binding);
  if (isSelfParameter(func, binding)) {
    const isUsed = (boundOf(cx, func).localOf[binding.id]?.reads.length ?? 0) > 0;
    return {
      name: binding.name,
      type,
      isDeclared: !isOpaque(type) && (isUsed || type.kind === TypeKind.Class),
      declaration,
    };
  }
  const expectation = expectationOf(cx, func);
  const isDeclared =
    !!inheritedSignature(func, expectation) && expectedParameters(func, expectation, position).length > 0;
  return { name: binding.name, type, isDeclared, declaration };
}

function mainSignature(cx: Context, func: FunctionExpression): Signature {
  const { types } = cx;
  const bindings = func.self ? [func.self, ...func.parameters] : func.parameters;
  const parameters = bindings.map((binding, position) => parameterOf(cx, func, binding, position));
  const annotated = annotatedResults(cx, func);
  const isMember = func.parent?.kind === Kind.FunctionStatement || func.parent?.kind === Kind.Assign;
  const isComplete =
    annotated &&
    parameters.every((parameter) => parameter.declaration?.kind === Kind.ParamTag || parameter.name === "self");
  const inherited = isMember && !isComplete ? inheritedSignature(func, expectationOf(cx, func)) : undefined;

  const restType = func.vararg && annotatedParameter(cx, func, func.vararg);
  let rest: Parameter | undefined = func.vararg && {
    name: "...",
    type: restType ?? anyType,
    isDeclared: restType !== undefined,
    declaration: paramTagOf(func, func.vararg) ?? func.vararg,
  };
  if (inherited && !rest) {
    // An override may ignore the last arguments that its callers give.
    const ignored = inherited.parameters.slice(parameters.length - omittedSelf(func, inherited));
    parameters.push(...ignored.map((parameter) => ({ ...parameter, type: optional(types, parameter.type) })));
    rest = inherited.rest;
  }
  const own = genericsIn(func.doc?.tags).map((node) => types.parameter(node));
  const results = annotated ?? (inherited && hasDeclaredResults(inherited) ? inherited.results : undefined);
  return types.signature({
    declaration: func,
    typeParameters: [...own, ...(inherited?.typeParameters ?? [])],
    parameters,
    rest,
    results: results ?? types.deferred(func, Holds.Parameter),
  });
}

/** An `@overload` shares the generics of its function, and may leave out the `self` of a method. */
function overloadSignature(cx: Context, func: FunctionExpression, signature: Signature): Signature {
  const generics = genericsIn(func.doc?.tags).map((node) => cx.types.parameter(node));
  const self: Parameter = { name: "self", type: anyType, isDeclared: false, declaration: func.self };
  const [first] = signature.parameters;
  const namesClass =
    first && first.name !== func.parameters[0]?.name && signature.parameters.length > func.parameters.length;
  const lacksSelf =
    func.self && first?.name !== "self" && !(namesClass && cx.expand(first.type).kind === TypeKind.Class);
  return cx.types.signature({
    ...signature,
    typeParameters: [...signature.typeParameters, ...generics],
    parameters: lacksSelf ? [self, ...signature.parameters] : signature.parameters,
  });
}

function inheritedOverloads(cx: Context, func: FunctionExpression): readonly Signature[] | undefined {
  if (func.parent?.kind !== Kind.FunctionStatement || !func.self || hasSignatureTags(func)) return undefined;
  const { source, signatures } = expectationOf(cx, func);
  return source === "member" && signatures.length > 1 && signatures.every(hasDeclaredResults) ? signatures : undefined;
}

function signaturesOfFunction(cx: Context, func: FunctionExpression): readonly Signature[] {
  if (!findTag(func.doc, Kind.OverloadTag)) return inheritedOverloads(cx, func) ?? [mainSignature(cx, func)];
  const overloads = flatMapped(
    findTags(func.doc, Kind.OverloadTag).filter((tag) => !tag.owner),
    (tag) => signaturesOf(cx, cx.expand(resolveType(cx, tag.type))),
  ).map((signature) => overloadSignature(cx, func, signature));
  const isBare = !findTag(func.doc, Kind.ParamTag) && !annotatedResults(cx, func);
  return overloads.length > 0 && isBare ? overloads : [mainSignature(cx, func), ...overloads];
}

/** A base class that is declared to make its own instances makes those of a subclass too. */
function inheritedCall(cx: Context, callee: Type, signature: Signature): Signature {
  const { results } = signature;
  const made = results.kind === TypeKind.Pack && results.items.length === 1 ? results.items[0] : undefined;
  if (made?.kind !== TypeKind.Class) return signature;
  const isSubclass =
    callee.kind === TypeKind.Class
      ? made.symbol !== callee.symbol && asAncestor(cx, callee, made.symbol)
      : callee.kind === TypeKind.Object && callee.bases[0] === made;
  return isSubclass ? cx.types.signature({ ...signature, results: cx.types.pack([callee]) }) : signature;
}

/** The `self` of an `@overload` may be that of `__call`, or a table that the call turns into an instance. */
function readingsOfSelf(cx: Context, callee: ClassType, signature: Signature): Signature[] {
  if (signature.parameters[0]?.name !== "self" || signature.declaration.parent?.kind !== Kind.OverloadTag)
    return [signature];
  const implicit = cx.types.signature({ ...signature, parameters: signature.parameters.slice(1) });
  return [inheritedCall(cx, callee, implicit), signature];
}

/** The `@overload` tags of the nearest class that has any. */
function classOverloads(cx: Context, type: ClassType): readonly Signature[] {
  for (const ancestor of ancestryOf(cx, type)) {
    const declared =
      ancestor.kind === TypeKind.Class
        ? flatMapped(classTags(cx, ancestor.symbol), (tag) => tag.overloads).map((tag) =>
            substitute(cx.types, resolveType(cx, tag.type), bindingsOf(cx, ancestor)),
          )
        : [ancestor];
    const signatures = flatMapped(declared, (each) => signaturesOf(cx, cx.expand(each)));
    if (signatures.length > 0) return flatMapped(signatures, (signature) => readingsOfSelf(cx, type, signature));
  }
  return [];
}

const unsplicedSignatures = query(signaturesOfFunction, [], { seed: [], same: sameList });

function findSignatures(cx: Context, type: Type): readonly Signature[] {
  switch (type.kind) {
    case TypeKind.Signature:
      return [spliceParameters(cx, type)];
    case TypeKind.Closure: {
      const { bindings, node } = type;
      if (!bindings) return signaturesOfFunction(cx, node).map((signature) => spliceParameters(cx, signature));
      const unbound = unsplicedSignatures(cx, node);
      return unbound.map((signature) => spliceParameters(cx, substituteSignature(cx.types, signature, bindings)));
    }
    case TypeKind.Intersection:
    case TypeKind.Union:
      return flatMapped(type.members, (member) => signaturesOf(cx, member));
    case TypeKind.Parameter:
      return signaturesOf(cx, cx.expand(boundOfParameter(cx, type) ?? anyType));
    case TypeKind.Class:
    case TypeKind.Object: {
      const declared =
        type.kind === TypeKind.Class
          ? classOverloads(cx, type)
          : flatMapped(type.bases, (base) => signaturesOf(cx, base)).map((signature) =>
              inheritedCall(cx, type, signature),
            );
      if (declared.length > 0) return declared;
      const constructed = type.kind === TypeKind.Class ? constructorOfClass(cx, type) : [];
      if (constructed.length > 0) return constructed;
      const handlers = unionMembers(metamethodOf(cx, type, "__call"));
      return flatMapped(handlers, (handler) => signaturesOf(cx, handler))
        .map((signature) => cx.types.signature({ ...signature, parameters: signature.parameters.slice(1) }))
        .map((signature) => inheritedCall(cx, type, signature));
    }
    default:
      return [];
  }
}

const signaturesOfCompound = query(findSignatures, [], { seed: [], same: sameList });

export function signaturesOf(cx: Context, type: Type): readonly Signature[] {
  return type.kind < TypeKind.Class ? [] : signaturesOfCompound(cx, type);
}

/** The function whose tags describe a signature: its own, or the one that it is an `@overload` of. */
export function functionOf({ declaration }: Signature): FunctionExpression | undefined {
  if (declaration.kind === Kind.Function) return declaration;
  const block = declaration.parent?.kind === Kind.OverloadTag ? declaration.parent.parent : undefined;
  return block?.kind === Kind.DocBlock ? block.func : undefined;
}

export function isAsync(signature: Signature): boolean {
  const { declaration } = signature;
  return (
    (declaration.kind === Kind.FunctionType && declaration.modifier === "async") ||
    hasFlag(functionOf(signature)?.doc, "async")
  );
}
