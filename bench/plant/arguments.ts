import type { CallExpression, Expression, Node } from "../../src/syntax/ast.ts";
import { Kind } from "../../src/syntax/kind.ts";
import { isMultiValued, textOf } from "../../src/syntax/queries.ts";
import type { SiteFinder } from "./site.ts";
import type { LuaType } from "./written-types.ts";

/** Each value, with the types that take it. Lua turns a number into a string where it needs one. */
const wrongValues: readonly { text: string; fits: readonly LuaType[] }[] = [
  { text: "42", fits: ["number", "string"] },
  { text: '"text"', fits: ["string"] },
  { text: "true", fits: ["boolean"] },
  { text: "{}", fits: ["table"] },
];

/** An argument in parentheses that is small enough to change without taking other code along. */
function asArgument(node: Node): { call: CallExpression; argument: Expression; index: number } | undefined {
  const call = node.parent;
  if (call?.kind !== Kind.Call || node.tree.text[call.argsStart] !== "(") return undefined;
  const argument = call.args.find((candidate) => candidate === node);
  if (!argument || /[\r\n]/.test(textOf(argument))) return undefined;
  return { call, argument, index: call.args.indexOf(argument) };
}

/** Checkers differ in which part of a call they blame. */
const placesOf = (call: CallExpression, argument: Node) => [call.start, call.argsStart, argument.start, call.end - 1];

export const wrongArgument: SiteFinder = (node, { declarations, choose }) => {
  const found = asArgument(node);
  const parameter = found && declarations.signatureOf(found.call)?.parameters[found.index];
  if (!parameter || node.tree.asTags.has(node.end)) return undefined;
  const admitted = declarations.types.luaTypes(parameter);
  if (admitted.has("unknown")) return undefined;
  const misfits = wrongValues.filter(({ fits }) => !fits.some((type) => admitted.has(type)));
  const text = choose(node, misfits)?.text;
  if (text === undefined) return undefined;
  return {
    kind: "wrong argument",
    edit: { start: node.start, end: node.end, text },
    places: placesOf(found.call, node),
  };
};

export const missingArgument: SiteFinder = (node, { declarations }) => {
  const found = asArgument(node);
  if (!found || found.index !== found.call.args.length - 1) return undefined;
  const { call, index } = found;
  const previous = call.args[index - 1];
  const parameter = declarations.signatureOf(call)?.parameters[index];
  // Once it is last, a call might fill the gap with a second result.
  if (!parameter || !declarations.types.demandsValue(parameter) || isMultiValued(previous)) return undefined;
  const edit = { start: previous?.end ?? call.argsStart + 1, end: call.end - 1, text: "" };
  return { kind: "missing argument", edit, places: placesOf(call, node) };
};
