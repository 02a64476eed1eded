import { builtinName } from "../../binder/special.ts";
import type { CallExpression, Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { dottedName, literalValue, targetOf } from "../../syntax/queries.ts";
import { anyItem, mergeRows, rowsOf, valueAt } from "../../types/packs.ts";
import {
  anyType,
  integerType,
  isGuess,
  literalOf,
  neverType,
  nilType,
  stringType,
  unknownType,
} from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { guessOf, mapUnion, truthyPart, unionOf, widen } from "../../types/unions.ts";
import { shapeField } from "../annotations/resolve.ts";
import { boundOf, type Context, fileOf, nodeQuery } from "../context.ts";
import { metamethodOf } from "../functions/metamethods.ts";
import { valuesOfList } from "../functions/results.ts";
import { hasDeclaredResults } from "../functions/signatures.ts";
import { readIndex } from "../members/indexing.ts";
import { moduleType, requiredType } from "../members/modules.ts";
import { metatableCalls, metatableOf, objectOver, prototypeFrom } from "../members/objects.ts";
import { selectFrom } from "../relations/intrinsics.ts";
import type { CallSite } from "./call-site.ts";
import { argumentsOfTypes } from "./call-site.ts";
import { captureTypes } from "./captures.ts";
import { declaredValues, siteOf, valuesOfCalling } from "./resolve-call.ts";

/** Gives the rows of a call, or undefined where the definition says it well enough. */
type Special = (cx: Context, site: CallSite) => Type | undefined;

function stringAt(cx: Context, argument: Expression | undefined): string | undefined {
  const value = argument && (literalValue(argument) ?? literalOf(cx.typeOf(argument)));
  return typeof value === "string" ? value : undefined;
}

function one(cx: Context, type: Type): Type {
  return type === neverType ? type : cx.types.pack([type]);
}

/** A table of the code finds its own metatable; any other value is wrapped. */
export function withMetatable(cx: Context, table: Type, call: CallExpression): Type {
  const [, argument] = call.args;
  if (!argument) return table;
  return mapUnion(cx.types, truthyPart(cx.types, table), (member) => {
    if (member.kind === TypeKind.Object && metatableCalls(cx, member).includes(call)) return member;
    const metatable = cx.typeOf(argument);
    if (metatable === neverType || metatable === nilType) return metatable === nilType ? member : metatable;
    if (member.kind !== TypeKind.Class)
      return member.kind === TypeKind.Parameter ? member : objectOver(cx, [member], undefined, metatable);
    const prototype = prototypeFrom(cx, metatable);
    if (prototype.kind === TypeKind.Class) return cx.isSubtype(member, prototype) ? member : prototype;
    return prototype.kind === TypeKind.Object ? objectOver(cx, [member], undefined, metatable) : member;
  });
}

const assert: Special = (cx, { written }) => {
  const { types } = cx;
  const values = valuesOfList(cx, written);
  const passing = flatMapped(rowsOf(values), ({ items, rest }) => {
    const first = items[0] ?? rest;
    const truthy = first ? truthyPart(types, cx.expand(first)) : neverType;
    return truthy === neverType ? [] : types.pack([truthy, ...items.slice(1)], rest);
  });
  return unionOf(types, passing, isGuess(values) && passing.length > 1);
};

/** Whether a match succeeds is rarely in doubt where its result goes unchecked, so the `nil` is a guess. */
const match: Special = (cx, { written }) => {
  const { types } = cx;
  const pattern = stringAt(cx, written[1]);
  if (pattern === undefined) return undefined;
  const captures = captureTypes(pattern);
  const rows = [types.pack(captures.length > 0 ? captures : [stringType]), types.pack([nilType])];
  return unionOf(types, rows, !cx.settings["type.strict"]);
};

const gmatch: Special = (cx, site) => {
  const { types } = cx;
  const pattern = stringAt(cx, site.written[1]);
  const iterator = rowsOf(declaredValues(cx, site))[0]?.items[0];
  if (pattern === undefined || iterator?.kind !== TypeKind.Signature) return undefined;
  const captures = captureTypes(pattern);
  return one(cx, types.signature({ ...iterator, results: types.pack(captures.length > 0 ? captures : [stringType]) }));
};

const find: Special = (cx, site) => {
  const pattern = stringAt(cx, site.written[1]);
  if (pattern === undefined) return undefined;
  const captures = site.written[3] ? [] : captureTypes(pattern);
  return mapUnion(cx.types, declaredValues(cx, site), (row) => {
    if (row.kind !== TypeKind.Pack) return row;
    // As with `match`, a capture is not held to be `nil`.
    return cx.types.pack([...row.items, ...(row.rest ? captures : captures.map(() => unknownType))]);
  });
};

/** Code that reads a line without a test knows its file. */
const read: Special = (cx, site) => {
  const row = declaredValues(cx, site);
  if (row.kind !== TypeKind.Pack || cx.settings["type.strict"]) return row;
  return cx.types.pack(
    row.items.map((item) => guessOf(cx.types, [item])),
    row.rest,
  );
};

/** Digits in a given base have nearly always been matched before. */
const tonumber: Special = (cx, { written }) =>
  written.length === 2 ? one(cx, unionOf(cx.types, [integerType, nilType], !cx.settings["type.strict"])) : undefined;

const pack: Special = (cx, { written }) => {
  const { types } = cx;
  const item = cx.expand(anyItem(types, mergeRows(types, valuesOfList(cx, written))));
  const items = { key: integerType, value: guessOf(types, [widen(types, item), unknownType]) };
  return one(cx, types.shape([shapeField("n", integerType, [])], [items, { key: anyType, value: anyType }]));
};

/** What no annotation can say. `runtime.special` maps other names to these. */
const specials = new Map<string, Special>([
  [
    "require",
    (cx, { call, written }) => {
      const name = stringAt(cx, written[0]);
      return one(cx, name === undefined ? unknownType : requiredType(cx, name, call));
    },
  ],
  [
    "dofile",
    (cx, { call, written }) => {
      const path = stringAt(cx, written[0]);
      const file = path === undefined ? undefined : cx.program.resolveScript(path, fileOf(cx, call));
      return file && one(cx, moduleType(cx, file));
    },
  ],
  [
    "setmetatable",
    (cx, { call, written: [table] }) =>
      table && table === call.args[0] ? one(cx, withMetatable(cx, cx.typeOf(table), call)) : undefined,
  ],
  [
    "getmetatable",
    (cx, { written: [value] }) => {
      const table = value && cx.typeOf(value);
      const metatable = table?.kind === TypeKind.Object ? metatableOf(cx, table) : neverType;
      return metatable === neverType ? undefined : one(cx, guessOf(cx.types, [metatable, unknownType]));
    },
  ],
  [
    "rawget",
    (cx, { written: [table, key] }) =>
      table && key && one(cx, guessOf(cx.types, [readIndex(cx, cx.typeOf(table), cx.typeOf(key)), nilType])),
  ],
  [
    "select",
    (cx, { written: [index, ...values] }) => index && selectFrom(cx, valuesOfList(cx, values), cx.typeOf(index)),
  ],
  [
    "pairs",
    (cx, { written: [table] }) => {
      const type = table && cx.typeOf(table);
      const handler = type && metamethodOf(cx, type, "__pairs");
      return type && handler && cx.signaturesOf(handler).some(hasDeclaredResults)
        ? valuesOfCalling(cx, handler, argumentsOfTypes([type]))
        : undefined;
    },
  ],
  ["assert", assert],
  ["string.match", match],
  ["string.gmatch", gmatch],
  ["string.find", find],
  ["tonumber", tonumber],
  ["table.pack", pack],
  ["io.read", read],
  ["file.read", read],
]);

/** The name of the built-in function that is called, however it was reached. */
function calledBuiltin(cx: Context, { call, callee }: CallSite): string | undefined {
  const spelled = callee === call.callee ? builtinName(boundOf(cx, call), call) : undefined;
  if (spelled !== undefined) return spelled;
  const type = cx.typeOf(callee);
  if (type.kind !== TypeKind.Closure || fileOf(cx, type.node).origin !== "builtin") return undefined;
  const target = targetOf(type.node);
  return target?.kind === Kind.Name || target?.kind === Kind.Member ? dottedName(target) : undefined;
}

/** `true` and the results, or `false` and an error of any type. */
function protect(cx: Context, { call, written }: CallSite, values: Type): Type {
  const { types } = cx;
  const handler = call.args.length > written.length + 1 ? call.args[1] : undefined;
  const handled =
    handler && valueAt(types, valuesOfCalling(cx, cx.typeOf(handler), argumentsOfTypes([unknownType])), 0);
  const failure = handled ? guessOf(types, [cx.expand(handled), unknownType]) : unknownType;
  const succeeded = mapUnion(types, values, (row) =>
    row.kind === TypeKind.Pack ? types.pack([types.literal(true, true), ...row.items], row.rest) : row,
  );
  return unionOf(types, [succeeded, types.pack([types.literal(false, true), failure], unknownType)]);
}

/** The results of a call: a pack, or a union of packs. */
export const callValues = nodeQuery((cx, call: CallExpression): Type => {
  const site = siteOf(cx, call);
  const values = specials.get(calledBuiltin(cx, site) ?? "")?.(cx, site) ?? declaredValues(cx, site);
  return site.callee === call.callee ? values : protect(cx, site, values);
}, neverType);
