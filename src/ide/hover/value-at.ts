import { choiceOf, instancesOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import type { Context } from "../../semantic/context.ts";
import type { Expression, Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { unknownType } from "../../types/primitives.ts";
import type { Signature, Type } from "../../types/type.ts";
import { unionOf } from "../../types/unions.ts";
import { fieldValue, globalValue, localValue, type NamedValue } from "../documentation/value.ts";
import type { MemberSymbol, Occurrence } from "../symbols/symbol.ts";

/** The variable or the access that a name is, or is the key of. */
function expressionOf(node: Node): Expression | undefined {
  if (node.kind === Kind.Name || node.kind === Kind.Member) return node;
  return node.kind === Kind.String && node.parent?.kind === Kind.Index ? node.parent : undefined;
}

function calledSignatures(cx: Context, callee: Expression | undefined): Map<Signature, Signature> | undefined {
  const call = callee?.parent;
  if (call?.kind !== Kind.Call || siteOf(cx, call).callee !== callee) return undefined;
  const instances = instancesOf(cx, call);
  return new Map(choiceOf(cx, call).signatures.map((signature, at) => [signature, instances[at] ?? signature]));
}

/** A key of a constructor is shown as the expected type declares it, which comes first. */
function declaredType(cx: Context, node: Node, { members }: MemberSymbol): Type {
  const isOwn = (index: number) => index > 0 && members[index]?.declarations.some((each) => each === node);
  const types = members.filter((_, index) => !isOwn(index)).map((member) => cx.expand(cx.typeOfMember(member)));
  return types.length > 0 ? unionOf(cx.types, types) : unknownType;
}

function memberValue(cx: Context, node: Node, symbol: MemberSymbol): NamedValue {
  const expression = expressionOf(node);
  const type = expression ? cx.typeOf(expression) : declaredType(cx, node, symbol);
  if (symbol.isGlobal) return globalValue(cx, symbol.name, symbol.members[0], type);
  const object = expression && "object" in expression ? expression.object : undefined;
  const value = fieldValue(cx, symbol.name, symbol.members, type, object);
  return expression ? { ...value, isMethod: expression.kind === Kind.Member && expression.isMethod } : value;
}

/** The variable or member that a name denotes, with the type that it has at that place. */
export function valueAt(cx: Context, { node, symbol }: Occurrence): NamedValue | undefined {
  const expression = expressionOf(node);
  const called = calledSignatures(cx, expression);
  if (symbol.kind === "member") return { ...memberValue(cx, node, symbol), called };
  if (symbol.kind !== "local") return undefined;
  const type = expression ? cx.typeOf(expression) : cx.typeOfLocal(symbol.local);
  return { ...localValue(cx, symbol.local, type), called };
}
