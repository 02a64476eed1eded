/**
 * Generators of workspaces that are valid Lua and share a few names. So their annotations resolve, and their classes,
 * aliases, modules, tables and functions run into each other and into cycles.
 */
import fc from "fast-check";
import { anyOf, several, type Text, text } from "../../../src/syntax/testing/programs.ts";

export const moduleNames = ["a", "b", "c"];

const className = anyOf("A B C");
const local = anyOf("x y z");
const field = anyOf("f g h");
const holder = anyOf("M M G x y");
const plainType = anyOf('string integer number boolean nil table any "a" "b" 1 true A B C A B C U V E');

const grammar = fc.letrec<Record<"type" | "expression" | "prefix" | "condition" | "statement" | "body", string>>(
  (tie) => {
    const [type, expression, prefix, condition] = [tie("type"), tie("expression"), tie("prefix"), tie("condition")];
    const depth = (depthIdentifier: string, maxDepth: number) => ({ depthIdentifier, maxDepth, depthSize: 0.7 });
    const list = several(expression, ", ");
    const block = several(tie("statement"), "\n");
    const path = fc.oneof(local, text`${holder}.${field}`);
    return {
      type: fc.oneof(
        depth("type", 2),
        { arbitrary: plainType, weight: 8 },
        { arbitrary: anyOf("T self"), weight: 2 },
        text`${type}|${type}`,
        text`(${type})${anyOf("? []")}`,
        text`${anyOf("Box W Partial Required")}<${type}>`,
        text`table<${type}, ${type}>`,
        text`{ ${field}${fc.constantFrom("", "?")}: ${type} }`,
        text`[${type}, ${type}]`,
        text`(fun(x: ${type}): ${type})`,
        fc.oneof(
          text`(${type}) & (${type})`,
          text`(keyof (${type}))`,
          text`(${type})["${field}"]`,
          text`((${type}) extends (${type}) and (${type}) or (${type}))`,
          text`{ [P in keyof (${type})]: ${type} }`,
        ),
      ),
      prefix: fc.oneof(
        depth("expression", 3),
        { arbitrary: fc.oneof(local, holder, anyOf("self k")), weight: 3 },
        { arbitrary: text`${prefix}.${field}`, weight: 2 },
        text`require("${fc.constantFrom(...moduleNames)}")`,
        text`${prefix}[${expression}]`,
        text`${prefix}(${list})`,
        text`${prefix}:${field}(${list})`,
        text`${anyOf("setmetatable assert pcall select next table.unpack")}(${expression}, ${expression})`,
      ),
      expression: fc.oneof(
        depth("expression", 3),
        { arbitrary: fc.oneof(anyOf('nil true false 1 2.5 "a" "b" {}'), path), weight: 3 },
        { arbitrary: prefix, weight: 4 },
        text`${expression} ${anyOf("and or or + .. ==")} ${expression}`,
        text`{ ${anyOf("f g __index __call")} = ${expression}, ${list} }`,
        text`function(x) return ${list} end`,
        fc.oneof(text`(${expression} --[=[@as ${type} ]=])`, text`setmetatable({}, ${holder})`),
      ),
      condition: fc.oneof(
        path,
        text`not ${path}`,
        text`${path} ${anyOf("== ~=")} ${expression}`,
        text`type(${path}) == "${anyOf("string table function number")}"`,
        expression,
      ),
      statement: fc.oneof(
        depth("statement", 2),
        { arbitrary: text`${fc.oneof(path, text`self.${field}`, anyOf("G M.__index"))} = ${expression}`, weight: 5 },
        { arbitrary: text`local ${local} = ${expression}`, weight: 2 },
        { arbitrary: text`---@type ${type}\nlocal ${local} = ${expression}`, weight: 2 },
        { arbitrary: text`${prefix}(${list})`, weight: 2 },
        fc.oneof(text`${path}[${expression}] = ${expression}`, text`table.insert(${path}, ${expression})`),
        fc.oneof(text`---@cast ${local} ${type}\nprint(x)`, text`assert(${condition})`),
        text`if ${condition} then ${fc.oneof(text`return ${list}`, fc.constant('error("e")'))} end`,
        text`if ${condition} then\n${block}\nelse\n${block}\nend`,
        text`while ${condition} do\n${block}\nend`,
        text`for k, x in ${anyOf("pairs ipairs")}(${expression}) do\n${block}\nend`,
      ),
      body: text`${block}\nreturn ${list}\nend`,
    };
  },
);

const { type, expression, statement, body } = grammar;

const functionTag = fc.oneof(
  text`---@param ${local} ${type}\n`,
  text`---@return ${type}\n`,
  fc.constant("---@generic T\n"),
  text`---@overload fun(x: ${type}): ${type}\n`,
);
const functionHead = fc.oneof(text`function ${holder}${anyOf(". :")}${field}`, text`local function ${local}`);
const fields = several(text`---@field ${field} ${type}\n`, "");
const parents = fc.oneof(fc.constant(""), text`: ${fc.oneof(className, text`Box<${type}>`)}`);

const declaration = fc.oneof(
  { arbitrary: statement, weight: 5 },
  { arbitrary: text`${several(functionTag, "")}${functionHead}(x, y)\n${body}`, weight: 2 },
  { arbitrary: text`${functionHead}(x, y)\n${body}`, weight: 3 },
  text`---@class ${className}${parents}\n${fields}`,
  text`---@class ${className}${parents}\n${fields}${fc.constantFrom("M", "G", "local x")} = {}`,
  fc.oneof(text`---@alias ${anyOf("U V W<T>")} ${type}\n`, text`---@class Box<T>\n${fields}`),
  fc.oneof(text`---@enum E\nlocal z = { f = ${expression}, g = 2 }`, fc.constant("G = G or {}")),
);

export const typedProgram: Text = fc
  .tuple(
    fc.array(declaration, { maxLength: 10, size: "max" }),
    fc.oneof(fc.constant("M"), fc.constant("M"), expression),
  )
  .map(([declarations, result]) => ["local M, x, y, z = {}", ...declarations, `return ${result}`].join("\n"));

export const typedWorkspace: fc.Arbitrary<Record<string, string>> = fc.record(
  Object.fromEntries(moduleNames.map((name) => [`${name}.lua`, typedProgram])),
  { noNullPrototype: true },
);
