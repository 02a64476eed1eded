import { builtinName } from "../../binder/special.ts";
import type { CallExpression, Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isMultiValued } from "../../syntax/queries.ts";
import { mergeRows } from "../../types/packs.ts";
import { unknownType } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { truthyPart } from "../../types/unions.ts";
import { boundOf, type Context } from "../context.ts";

/** A call as Lua makes it: the object of a method call is its first argument. */
export interface CallSite {
  readonly call: CallExpression;
  readonly callee: Expression;
  readonly written: readonly Expression[];
  /** Whether the first written argument is the object before the colon. */
  readonly isMethod: boolean;
}

export interface Argument {
  /** Undefined for a further value of a last call or `...`. */
  readonly node: Expression | undefined;
  readonly type: Type;
}

export interface Arguments {
  readonly list: readonly Argument[];
  /** How many of the list are surely given; the others may be surplus without fault. */
  readonly written: number;
  /** The type of any number of further values. */
  readonly rest: Type | undefined;
}

export function plainSite(call: CallExpression): CallSite {
  const { callee, args } = call;
  const isMethod = callee.kind === Kind.Member && callee.isMethod;
  return { call, callee, written: isMethod ? [callee.object, ...args] : args, isMethod };
}

/** The call that `pcall` or `xpcall` makes. */
export function protectedSite(cx: Context, call: CallExpression): CallSite | undefined {
  const callee = call.args[0];
  const name = callee && builtinName(boundOf(cx, call), call);
  if (!callee || (name !== "pcall" && name !== "xpcall")) return undefined;
  return { call, callee, written: call.args.slice(name === "pcall" ? 1 : 2), isMethod: false };
}

export function argumentsOf(cx: Context, written: readonly Expression[], isMethod = false): Arguments {
  const list: Argument[] = written.map((node, index) => {
    const type = cx.typeOf(node);
    return { node, type: isMethod && index === 0 ? truthyPart(cx.types, type) : type };
  });
  const last = written.at(-1);
  if (!last || !isMultiValued(last) || (isMethod && written.length === 1))
    return { list, written: list.length, rest: undefined };
  const { items, rest } = mergeRows(cx.types, cx.valuesOf(last));
  if (items.length === 0) {
    list.pop();
    return { list, written: list.length, rest: cx.expand(rest ?? unknownType) };
  }
  for (const item of items.slice(1)) list.push({ node: undefined, type: cx.expand(item) });
  return { list, written: written.length, rest: rest && cx.expand(rest) };
}

export function argumentsOfTypes(types: readonly Type[]): Arguments {
  return { list: types.map((type) => ({ node: undefined, type })), written: 0, rest: undefined };
}
