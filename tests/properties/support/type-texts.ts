/** Annotations for the laws of types, over a few declarations. */
import fc from "fast-check";
import { memoryProject } from "../../../src/project/memory-project.ts";
import { resolveType } from "../../../src/semantic/annotations/resolve.ts";
import type { Context } from "../../../src/semantic/context.ts";
import { contextOf } from "../../../src/semantic/model.ts";
import { Kind } from "../../../src/syntax/kind.ts";
import { anyOf, several, type Text, text } from "../../../src/syntax/testing/programs.ts";
import type { Type } from "../../../src/types/type.ts";

const declarations = `
---@class Animal
---@field name string

---@class Dog: Animal
---@field tricks string[]

---@class Box<T>
---@field value T

---@alias Json string|number|Json[]
`;

const plain = anyOf(
  String.raw`string integer number boolean nil table function thread never true false 1 -2 2.5 "a" "b" 'q"|' "\n" "\1" "é" Animal Dog Json`,
);

export const typeText: Text = fc.letrec<{ type: string }>((tie) => {
  const type = tie("type");
  const key = anyOf(`a b [1] ["end"] ["x-y"] [true]`);
  return {
    type: fc.oneof(
      { maxDepth: 3, depthSize: 1 },
      { arbitrary: plain, weight: 4 },
      { arbitrary: text`(${type})|(${type})`, weight: 2 },
      text`(${type})${anyOf("? []")}`,
      text`(${type}) & (${type})`,
      fc.oneof(text`Box<${type}>`, text`table<(${type}), ${type}>`),
      text`{ ${key}${fc.constantFrom("", "?")}: (${type}), c: ${type} }`,
      text`{ [string]: ${type} }`,
      text`[${several(text`(${type})`, ", ", 1)}]`,
      text`fun(${fc.oneof(fc.constant(""), text`${anyOf("a a? ...")}: ${type}`)})`,
      text`fun(a: (${type}), b: ${type}): ${several(text`(${type})`, ", ", 1)}`,
    ),
  };
}).type;

const project = memoryProject({ "declarations.lua": declarations });

/** The types that the texts spell, all in one context. Throws where a text is not exactly one type. */
export function typesOf<Texts extends readonly string[]>(
  ...texts: Texts
): { cx: Context; types: { [Index in keyof Texts]: Type } } {
  const { tree } = project.open("/project/types.lua", texts.map((each) => `---@alias _ ${each}\n`).join("\n"));
  const cx = contextOf(project);
  const nodes = tree.nodes.flatMap((node) => (node.kind === Kind.AliasTag && node.type) || []);
  const types = texts.map((each, index) => {
    const node = nodes[index];
    const rest = node && tree.text.slice(node.end, tree.text.indexOf("\n", node.end));
    if (!node || tree.problems.length > 0 || /[^)]/.test(rest ?? "")) throw new Error(`${each} is not one type.`);
    return resolveType(cx, node);
  });
  return { cx, types: types as { [Index in keyof Texts]: Type } };
}
