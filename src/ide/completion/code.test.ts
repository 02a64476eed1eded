// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the placeholders of snippets
import { describe, expect, test } from "vitest";
import { accepted, labels, offered } from "./testing.ts";

describe("names", () => {
  test("the nearest come first, and none from out of scope", () => {
    const source =
      "local zone\ndo local zinc end\nlocal function f(zest)\n  local zeal = z$0\nend\nlocal zoom\nzulu = 1";
    expect(labels(source).filter((label) => label.startsWith("z"))).toEqual(["zest", "zone", "zulu"]);
  });

  test("those of the expected type come first, but not a global that the file does not use", () => {
    const source = "---@param s string\nlocal function f(s) end\nlocal text, count = '', 1\nf($0";
    expect(labels(source).slice(0, 3)).toEqual(["text", "count", "f"]);
  });

  test("a deprecated one is marked, and comes last", () => {
    const items = offered("local zb\n---@deprecated\nlocal za\nprint(z$0)");
    expect(items.map(({ label, isDeprecated }) => [label, isDeprecated])).toEqual([
      ["zb", false],
      ["za", true],
    ]);
  });

  test.each(["local na$0 = 1", "for i$0", "local x = 1.$0", "print('a.$0')", "-- pri$0"])("none at %j", (source) => {
    expect(labels(source)).toEqual([]);
  });

  test("a goto gets the labels that it can reach", () => {
    expect(labels("do ::inner:: end\ngoto $0\n::done::")).toEqual(["done"]);
  });
});

describe("parameters", () => {
  test("are named by the function's tags", () => {
    expect(labels("---@param a 1\n---@param b 2\nlocal function f(a, $0) end")).toEqual(["b"]);
  });

  test("are named by the expected callback and the overridden method", () => {
    expect(labels("---@param f fun(key, value)\nlocal function each(f) end\neach(function(k, $0")).toEqual(["value"]);
    const classes = "---@class A\nA = {}\n---@param x 1\nfunction A:m(x) end\n---@class B: A\nB = {}\n";
    expect(labels(`${classes}function B:m($0) end`)).toEqual(["x"]);
  });
});

describe("keywords", () => {
  test.each([
    ["if x $0", ["then", "and", "or"]],
    ["for k, v $0", ["in"]],
    ["local $0", ["function"]],
    ["local x <$0", ["const", "close"]],
    ["local a, b <cl$0> = f()", ["close"]],
  ])("at %j only those that the grammar allows", (source, expected) => {
    expect(labels(source)).toEqual(expected);
  });

  test("break needs a loop, and else an if", () => {
    expect(labels("while x do\n  $0")).toContain("break");
    expect(labels("while x do\n  $0")).not.toContain("else");
    expect(labels("if x then\n  $0")).toContain("else");
    expect(labels("if x then\n  $0")).not.toContain("break");
  });

  test("completion.keywordSnippet decides whether the statement comes with them", () => {
    expect(accepted("while", "whi$0")).toBe("while $1 do\n\t$0\nend");
    expect(accepted("while", "whi$0", { "completion.keywordSnippet": "Disable" })).toBe("while");
    expect(labels("whil$0", { "completion.keywordSnippet": "Both" })).toEqual(["while", "while"]);
  });
});

describe("calls", () => {
  const declared = "---@param by? integer\nlocal function zoom(view, by) end\n";
  const replace = { "completion.callSnippet": "Replace" };

  test("completion.callSnippet adds the arguments that are needed, unless the call has some", () => {
    expect(accepted("zoom", `${declared}zo$0`)).toBe(`${declared}zoom`);
    expect(accepted("zoom", `${declared}zo$0`, replace)).toBe(`${declared}zoom(\${1:view})$0`);
    expect(accepted("zoom", `${declared}zo$0(1)`, replace)).toBe(`${declared}zoom(1)`);
  });

  test("completion.showParams decides whether the label has the parameters", () => {
    expect(offered(`${declared}zo$0`)[0]?.parameters).toBe("(view, by?)");
    expect(offered(`${declared}zo$0`, { "completion.showParams": false })[0]?.parameters).toBeUndefined();
  });

  test("the documentation has as many lines of the definition as completion.displayContext says", () => {
    const [item] = offered(`${declared}zo$0`, { "completion.displayContext": 1 });
    expect(item?.describe?.(() => "")).toContain("local function zoom(view, by) end");
  });
});

describe("modules", () => {
  const withModule = (main: string) => ({ "main.lua": main, "lua/app/zone.lua": "return {}" });

  test.each(["require('app.$0')", 'require "app.$0', "pcall(require, 'app$0')", "---@module 'app.$0'"])(
    "are named in %j",
    (source) => expect(labels(withModule(source))).toEqual(["app.zone"]),
  );

  test("a name brings its require, unless completion.autoRequire is off", () => {
    const sources = withModule("local io = require('io')\nprint(zo$0)");
    expect(accepted("zone", sources)).toBe("local io = require('io')\nlocal zone = require('app.zone')\nprint(zone)");
    expect(labels(sources, { "completion.autoRequire": false })).toEqual([]);
  });
});

describe("words", () => {
  const sources = { "main.lua": "-- zebra\nprint(ze$0)", "other.lua": "-- zenith" };

  test("stand in for the members of a value without a type", () => {
    expect(labels("function f(t) print(t.size, u.other, t.$0) end")).toEqual(["size"]);
    expect(labels("function f(t) print(t.size, t.$0) end", { "completion.showWord": "Disable" })).toEqual([]);
  });

  test("come from the text and the workspace as the settings say", () => {
    expect(labels(sources)).toEqual([]);
    expect(labels(sources, { "completion.showWord": "Enable" })).toEqual(["zebra", "zenith"]);
    expect(labels(sources, { "completion.showWord": "Enable", "completion.workspaceWord": false })).toEqual(["zebra"]);
  });
});

describe("a postfix snippet", () => {
  test("takes the whole chain before its mark", () => {
    expect(accepted("ipairs", "a.b:c(1)@ip$0")).toBe("for ${1:_}, ${2:value} in ipairs(a.b:c(1)) do\n\t$0\nend");
    expect(accepted("insert", "do\n  t['$']@$0\nend")).toBe("do\n  table.insert(t['\\$'], $0)\nend");
    expect(accepted("concat", "local s = 'a' .. parts@con$0")).toBe("local s = 'a' .. table.concat(parts$0)");
  });

  test("follows the members where completion.postfix is a dot", () => {
    const source = "local t = { pad = 1 }\nt.pai$0";
    expect(labels(source.replace("pai", "pa"), { "completion.postfix": "." }).slice(0, 2)).toEqual(["pad", "pairs"]);
    expect(accepted("pairs", source, { "completion.postfix": "." })).toContain(
      "\nfor ${1:key}, ${2:value} in pairs(t)",
    );
  });
});

test("completion.enable switches it off", () => {
  expect(labels("pri$0", { "completion.enable": false })).toEqual([]);
});
