import { Kind } from "../syntax/kind.ts";
import { enclosingFunction } from "../syntax/queries.ts";
import type { TypeFactory } from "./factory.ts";
import { stringType, tableType } from "./primitives.ts";
import { type Bindings, Holds, type PackType, type Parameter, type Signature, type Type, TypeKind } from "./type.ts";
import { mapUnion, unionOf } from "./unions.ts";

/** The bindings that do what `first` and then `second` do. */
export function compose(types: TypeFactory, first: Bindings | undefined, second: Bindings): Bindings {
  if (!first) return second;
  const parameters = [...first.parameters];
  const values = first.values.map((value) => substitute(types, value, second));
  second.parameters.forEach((parameter, index) => {
    if (parameters.includes(parameter)) return;
    parameters.push(parameter);
    values.push(second.values[index] ?? parameter);
  });
  return types.bindings(parameters, values, first.self ? substitute(types, first.self, second) : second.self);
}

function isAffected(type: Type, bindings: Bindings): boolean {
  if (bindings.self && type.holds & Holds.Self) return true;
  return bindings.parameters.length > 0 && (type.holds & (Holds.Parameter | Holds.Inferred)) !== 0;
}

export function substitutePack(types: TypeFactory, pack: PackType, bindings: Bindings): PackType {
  const items = pack.items.map((item) => substitute(types, item, bindings));
  return types.pack(items, pack.rest && substitute(types, pack.rest, bindings));
}

export function substituteSignature(types: TypeFactory, signature: Signature, bindings: Bindings): Signature {
  if (!isAffected(signature, bindings)) return signature;
  const bind = (parameter: Parameter): Parameter => {
    const type = substitute(types, parameter.type, bindings);
    return type === parameter.type ? parameter : { ...parameter, type };
  };
  const typeParameters = signature.typeParameters.filter((parameter) => !bindings.parameters.includes(parameter));
  const isBounded = typeParameters.some(({ node }) => node.bound || node.default);
  return types.signature({
    declaration: signature.declaration,
    typeParameters,
    outer: isBounded ? compose(types, signature.outer, bindings) : undefined,
    parameters: signature.parameters.map(bind),
    rest: signature.rest && bind(signature.rest),
    results: substitute(types, signature.results, bindings),
  });
}

export function substitute(types: TypeFactory, type: Type, bindings: Bindings | undefined): Type {
  if (!bindings || !isAffected(type, bindings)) return type;
  const inner = (part: Type): Type => substitute(types, part, bindings);
  switch (type.kind) {
    case TypeKind.Parameter:
      return bindings.values[bindings.parameters.indexOf(type)] ?? type;
    case TypeKind.Self:
      return bindings.self ?? types.self(inner(type.fallback));
    case TypeKind.Template: {
      const value = inner(type.parameter);
      if (value === type.parameter && !bindings.parameters.includes(type.parameter)) return type;
      // A table may stand in the place of a name.
      return value.kind >= TypeKind.Class || value === tableType ? unionOf(types, [stringType, value]) : stringType;
    }
    case TypeKind.Class:
      return types.class(type.symbol, type.args.map(inner));
    case TypeKind.Alias:
      return types.alias(type.symbol, type.args.map(inner));
    case TypeKind.Array:
      return types.array(inner(type.element));
    case TypeKind.Map:
      return types.map(inner(type.key), inner(type.value));
    case TypeKind.Tuple:
      return types.tuple(substitutePack(types, type.elements, bindings));
    case TypeKind.Pack:
      return substitutePack(types, type, bindings);
    case TypeKind.Spread:
      return types.spread(inner(type.type));
    case TypeKind.Shape:
      return types.shape(
        Array.from(type.fields.values(), (field) => ({ ...field, type: inner(field.type) })),
        type.indexers.map(({ key, value }) => ({ key: inner(key), value: inner(value) })),
      );
    case TypeKind.Signature:
      return substituteSignature(types, type, bindings);
    case TypeKind.Union:
      return mapUnion(types, type, inner);
    case TypeKind.Intersection:
      return types.intersection(type.members.map(inner));
    case TypeKind.Deferred:
      return types.deferred(type.node, type.holds, compose(types, type.bindings, bindings));
    case TypeKind.Closure:
      return types.closure(type.node, compose(types, type.bindings, bindings));
    case TypeKind.Object: {
      // Only a table made inside a function can mention type parameters.
      if (!type.literal || enclosingFunction(type.literal).kind === Kind.Chunk) return type;
      return types.object({ ...type, bindings: compose(types, type.bindings, bindings) });
    }
    default:
      return type;
  }
}
