/** Strings that are keys because their type says so: `keyof T`, an `@enum (key)`, `T["name"]`, `Pick<T, "name">`. */
import { bindingsOf, resolveType } from "../../semantic/annotations/resolve.ts";
import { symbolOfTag } from "../../semantic/annotations/symbols.ts";
import { choiceOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import { type Context, fileOf } from "../../semantic/context.ts";
import { asAncestor } from "../../semantic/members/ancestry.ts";
import type { CallExpression, Node, StringLiteral } from "../../syntax/ast.ts";
import type { LiteralTypeNode, NamedTypeNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { unionMembers } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import { type Type, TypeKind, type TypeParameter } from "../../types/type.ts";
import { keyedTypes } from "./keyed-types.ts";
import { memberOfTypes } from "./members.ts";
import type { MemberSymbol } from "./symbol.ts";

/** What a call gives a type parameter: an argument of that very type, or a type argument of the method's object. */
function givenTypes(cx: Context, call: CallExpression, parameter: TypeParameter): Type[] {
  const given = siteOf(cx, call).written.map((argument) => cx.typeOf(argument));
  const tag = parameter.node.parent;
  const owner = tag?.kind === Kind.ClassTag ? symbolOfTag(cx, tag) : undefined;
  if (owner && given[0]) {
    return unionMembers(given[0]).flatMap((object) => {
      const instance = object.kind === TypeKind.Class ? asAncestor(cx, object, owner) : undefined;
      return instance?.args[owner.typeParameters.indexOf(parameter)] ?? [];
    });
  }
  const { signatures } = choiceOf(cx, call);
  return signatures.flatMap(({ parameters }) => given.filter((_, index) => parameters[index]?.type === parameter));
}

function declaredKey(cx: Context, owners: readonly Type[], name: string): MemberSymbol | undefined {
  const symbol = memberOfTypes(cx, owners, name);
  return symbol.members.length > 0 ? symbol : undefined;
}

function contextualTypes(cx: Context, node: StringLiteral): Type[] {
  const { parent } = node;
  if (parent?.kind === Kind.Binary && (parent.operator === "==" || parent.operator === "~="))
    return [cx.typeOf(parent.left === node ? parent.right : parent.left)];
  const expected = cx.expectedType(node);
  return expected ? [expected] : [];
}

/** `declared` are the types of the parameter, where the string is an argument. */
export function keyInCode(cx: Context, node: StringLiteral, declared?: readonly Type[]): MemberSymbol | undefined {
  const { parent } = node;
  const owners = keyedTypes(cx, declared ?? contextualTypes(cx, node)).flatMap((owner) =>
    owner.kind === TypeKind.Parameter && parent?.kind === Kind.Call ? givenTypes(cx, parent, owner) : owner,
  );
  return declaredKey(cx, owners, node.value);
}

/** Their second parameter has no bound, since it may name fields that the first lacks. */
const helpersOverKeys = new Set(["Pick", "Omit"]);

function keyedByArgument(cx: Context, node: NamedTypeNode, argument: Node): Type[] {
  const type = resolveType(cx, node);
  if (type.kind !== TypeKind.Alias && type.kind !== TypeKind.Class) return [];
  const { name, declarations, typeParameters } = type.symbol;
  const index = (node.args as readonly Node[]).indexOf(argument);
  const isHelper = helpersOverKeys.has(name) && declarations.every((tag) => fileOf(cx, tag).origin === "builtin");
  if (isHelper) return index === 1 ? type.args.slice(0, 1) : [];
  const keyed = keyedTypes(cx, typeParameters.slice(index, index + 1));
  return keyed.map((owner) => substitute(cx.types, owner, bindingsOf(cx, type)));
}

/** The types of which a string in an annotation is a key. */
export function keyOwners(cx: Context, node: LiteralTypeNode): Type[] {
  const keys = node.parent?.kind === Kind.UnionType ? node.parent : node;
  const { parent } = keys;
  if (parent?.kind === Kind.NamedType) return keyedByArgument(cx, parent, keys);
  return parent?.kind === Kind.IndexedType && parent.key === keys ? [resolveType(cx, parent.object)] : [];
}

export function keyInAnnotation(cx: Context, node: LiteralTypeNode, name: string): MemberSymbol | undefined {
  return declaredKey(cx, keyOwners(cx, node), name);
}
