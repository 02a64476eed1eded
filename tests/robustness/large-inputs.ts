/** Code that is large but ordinary, and code past the limits. A line that ends in `--! CODE` should get that code. */

export interface LargeInput {
  readonly name: string;
  /** The number of repetitions that is promised to work. */
  readonly size: number;
  /** Set where a file is refused as a whole at that size. */
  readonly refusal?: RegExp;
  /** The text of `main.lua`, or several files by path. */
  generate(size: number): string | Record<string, string>;
}

function times(count: number, piece: (index: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join(separator);
}

function modules(count: number, text: (index: number) => string): Record<string, string> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}.lua`, text(index)]));
}

/** Shows that the type of the expression, which is no boolean, survived. */
function probe(expression: string): string {
  return `---@type boolean\nlocal _ = ${expression} --! assign-type-mismatch`;
}

/** Shows that the check came to the end of the file. */
const lastLine = "print(missing) --! undefined-global";

const literals = (size: number) => times(size, (i) => `"v${i}"`, "|");

function input(name: string, size: number, generate: LargeInput["generate"]): LargeInput {
  return { name, size, generate };
}

const data = [
  input("data-table", 60_000, (n) => {
    const rows = times(
      n,
      (i) => `  { id = ${i}, name = "item ${i}", tags = { "a", "b" }, at = { x = ${i}.5, y = -${i} } },`,
    );
    return `local rows = {\n${rows}\n}\nfor _, row in ipairs(rows) do print(row.name:upper(), row.at.x + 1) end\n${lastLine}`;
  }),
  input("typed-data-table", 100_000, (n) => {
    const rows = times(n, (i) => `  key${i} = { id = ${i}, name = "item ${i}" },`);
    const type = "---@class Row\n---@field id integer\n---@field name string\n\n---@type table<string, Row>";
    return `${type}\nreturn {\n${rows}\n  last = { id = "x", name = "" }, --! assign-type-mismatch\n}`;
  }),
  input("required-data-table", 150_000, (n) => ({
    "data.lua": `return {\n${times(n, (i) => `  ["key ${i}"] = "value ${i}",`)}\n}`,
    "main.lua": `local data = require("data")\nfor k, v in pairs(data) do print(k:upper(), v:upper(), data[k]) end\n${lastLine}`,
  })),
  input("dense-table", 2_500_000, (n) => `return {${"1,".repeat(n)}}`),
  input("one-line-of-numbers", 700_000, (n) => `local t = {${times(n, String, ",")}} print(t[1] + #t) ${lastLine}`),
  input("long-string", 500_000, (n) => `local s = "${"some text ".repeat(n)}"\n${probe("s:upper()")}`),
  input("long-comment", 100_000, (n) => `${times(n, (i) => `--- Line ${i} of prose.`)}\nfunction F() end\n${lastLine}`),
  input("enum", 20_000, (n) => {
    const head = `---@enum E\nlocal E = {\n${times(n, (i) => `  K${i} = ${i},`)}\n}\n---@param e E\nlocal function f(e) end`;
    return `${head}\n${times(n, (i) => `f(E.K${i})`)}\nf("x") --! param-type-mismatch`;
  }),
];

const chains = [
  input("elseif", 5000, (n) => {
    const branches = times(n, (i) => `elseif x == ${i} then\n  y = "v${i}"`);
    return `---@param x integer\nfunction F(x)\nlocal y\nif x < 0 then\n  y = ""\n${branches}\nelse y = "" end\n${probe("y")}\nend`;
  }),
  input("elseif-returns", 5000, (n) => {
    const branches = times(n, (i) => `elseif x == "v${i}" then\n  return ${i}, x`);
    return `local function f(x)\nif not x then return 0, ""\n${branches}\nend\nreturn 0, ""\nend\nprint(f("a"))\n${lastLine}`;
  }),
  input("early-returns", 5000, (n) => {
    const tests = times(n, (i) => `if x == "v${i}" then return ${i} end`);
    return `---@param x string\nfunction F(x)\n${tests}\n${probe("x")}\nend`;
  }),
  input("sum", 10_000, (n) => `local a = math.random(9)\n${probe(times(n, () => "a", " + "))}`),
  input("concatenation", 10_000, (n) => `local a = tostring(1)\n${probe(times(n, () => "a", " .. "))}`),
  input("or-chain", 10_000, (n) => {
    return `---@param x string\nfunction F(x)\nif ${times(n, (i) => `x == "v${i}"`, " or ")} then\n${probe("x")}\nend\nend`;
  }),
  input("and-chain", 10_000, (n) => {
    return `---@param x string?\nfunction F(x)\nif x and ${times(n, (i) => `x ~= "v${i}"`, " and ")} then\n${probe("x")}\nend\nend`;
  }),
  input("chained-methods", 10_000, (n) => {
    const builder = "---@class B\n---@field add fun(self: B, n: integer): B\n\n---@param b B\nfunction F(b)";
    return `${builder}\n${probe(`b${times(n, (i) => `:add(${i})`, "")}`)}\nend`;
  }),
  input("chained-inferred-methods", 10_000, (n) => {
    return `local B = {}\nfunction B:add(_) return self end\nB${times(n, (i) => `:add(${i})`)}\n${lastLine}`;
  }),
  input("chained-fields", 10_000, (n) => {
    return `---@class N\n---@field next N\n\n---@param n N\nfunction F(n)\n${probe(`n${".next".repeat(n)}`)}\nend`;
  }),
  input("chained-calls", 10_000, (n) => {
    return `---@alias Again fun(): Again\n---@param f Again\nfunction F(f)\n${probe(`f${"()".repeat(n)}`)}\nend`;
  }),
];

const statements = [
  input(
    "assignments",
    20_000,
    (n) => `function F()\nlocal x = 0\n${times(n, (i) => `x = x + ${i}`)}\n${probe("x")}\nend`,
  ),
  input("calls", 20_000, (n) => {
    return `---@param s string\nfunction F(s)\n${times(n, (i) => `print(s:rep(${i}))`)}\n${probe("s")}\nend`;
  }),
  input("conditional-assignments", 20_000, (n) => {
    return `function F(c)\nlocal x = 0\n${times(n, (i) => `if c[${i}] then x = x + 1 end`)}\n${probe("x")}\nend`;
  }),
  input("assignments-in-a-loop", 20_000, (n) => {
    return `function F(c)\nlocal x = 0\nwhile c() do\n${times(n, (i) => `x = x + ${i}`)}\nend\n${probe("x")}\nend`;
  }),
  input("loops", 5000, (n) => {
    return `function F()\nlocal x = 0\n${times(n, (i) => `for i = 1, ${i + 1} do x = x + i end`)}\n${probe("x")}\nend`;
  }),
  input("nested-loops", 40, (n) => {
    return `function F(c)\nlocal x = 0\n${times(n, () => "while c() do x = x + 1")}\n${"end ".repeat(n)}\n${probe("x")}\nend`;
  }),
  input("blocks-with-locals", 20_000, (n) => `${times(n, (i) => `do local v = ${i} print(v) end`)}\n${lastLine}`),
  input("field-writes", 20_000, (n) => {
    return `local t = { f0 = 0 }\n${times(n, (i) => `t.f${i + 1} = t.f${i} + 1`)}\nprint(t.f${n})\n${lastLine}`;
  }),
  input("writes-of-one-field", 20_000, (n) => {
    return `local t = { f = 0 }\n${times(n, (i) => `t.f = t.f + ${i}`)}\n${lastLine}`;
  }),
  input("appends", 20_000, (n) => {
    const appends = times(n, (i) => (i % 2 ? `t[#t + 1] = "v${i}"` : `table.insert(t, "v${i}")`));
    return `local t = {}\n${appends}\nprint(t[1])\n${lastLine}`;
  }),
  input("globals", 20_000, (n) => `G0 = 0\n${times(n, (i) => `G${i + 1} = G${i}`)}\n${lastLine}`),
  input("labels", 5000, (n) => {
    return `local x = 0\n${times(n, (i) => `::l${i}:: x = x + 1 if x < 9 then goto l${i} end`)}\n${lastLine}`;
  }),
  input("functions-calling-the-next", 10_000, (n) => {
    const functions = times(n, (i) => `function M.f${i}() return M.f${i + 1}() end`);
    return `local M = {}\n${functions}\nfunction M.f${n}() return 1 end\n${lastLine}`;
  }),
  input("methods", 10_000, (n) => {
    const method = (i: number) =>
      `---@param v integer\nfunction C:m${i}(v) self.f${i} = v; self:m${(i + 1) % n}(v) end`;
    return `---@class C\nlocal C = {}\n${times(n, method)}\n${lastLine}`;
  }),
  input("undefined-names", 10_000, (n) => times(n, (i) => `G${i} = missing${i} --! undefined-global`)),
  input("undefined-fields", 5000, (n) => {
    const reads = times(n, (i) => `print(c.absent${i}) --! undefined-field`);
    return `---@class C\n${times(n, (i) => `---@field field${i} integer`)}\n\n---@param c C\nfunction F(c)\n${reads}\nend`;
  }),
  input("suppressions", 20_000, (n) => {
    return `${times(n, (i) => `---@diagnostic disable-next-line: undefined-global\nprint(g${i})`)}\n${lastLine}`;
  }),
];

const annotations = [
  input("alias-of-literals", 5000, (n) => {
    const head = `---@alias Big\n${times(n, (i) => `---| "v${i}" # Value ${i}.`)}\n---@param v Big\nlocal function f(v) end`;
    return `${head}\n${times(n, (i) => `f("v${i}")`)}\nf("w") --! param-type-mismatch`;
  }),
  input("elseif-over-literals", 5000, (n) => {
    const branches = times(n, (i) => `elseif x == "v${i}" then\n  print(x)`);
    return `---@alias Big ${literals(n + 1)}\n---@param x Big?\nfunction F(x)\nif not x then\n  return\n${branches}\nelse\n${probe("x")}\nend\nend`;
  }),
  input("alias-to-alias", 5000, (n) => {
    const head = `---@alias Big ${literals(n)}\n---@alias Bigger ${literals(n + 1)}\n---@param v Bigger\nlocal function f(v) end`;
    return `${head}\n---@param v Big\nfunction F(v)\n${times(n, () => "f(v)")}\n${probe("v")}\nend`;
  }),
  input("overloads", 500, (n) => {
    const overloads = times(n, (i) => `---@overload fun(event: "v${i}", callback: fun(value: ${i})): ${i}`);
    const calls = times(n, (i) => `on("v${i}", function(value) print(value + 1) end)`);
    return `${overloads}\n---@param event boolean\nlocal function on(event) end\n${calls}\n${probe('on("v1", print)')}`;
  }),
  input("generations", 1000, (n) => {
    const classes = times(n, (i) =>
      `---@class C${i + 1}: C${i}\n---@field f${i} string\nlocal C = {}\n`.replace("local C", `C${i + 1}`),
    );
    const methods = times(n, (i) => `function C${i + 1}:m() return self.root end`);
    const use = `---@param c C${n}\nfunction F(c)\n---@type C0\nlocal _ = c\n${probe("c.root")}\nend`;
    return `---@class C0\n---@field root integer\n\n${classes}\n${methods}\n${use}`;
  }),
  input("generic-generations", 1000, (n) => {
    const classes = times(n, (i) => `---@class C${i + 1}<T>: C${i}<T>\n`);
    return `---@class C0<T>\n---@field root T\n\n${classes}\n---@param c C${n}<string>\nfunction F(c)\n${probe("c.root")}\nend`;
  }),
  input("diamonds", 300, (n) => {
    const classes = times(
      n,
      (i) => `---@class L${i}: C${i}\n\n---@class R${i}: C${i}\n\n---@class C${i + 1}: L${i}, R${i}\n`,
    );
    return `---@class C0\n\n${classes}\n---@param c C${n}\nfunction F(c)\nprint(c.absent) --! undefined-field\nend`;
  }),
  input("union-of-classes", 1000, (n) => {
    const classes = times(n, (i) => `---@class C${i}\n---@field kind "v${i}"\n---@field f${i} integer\n`);
    const branches = times(n, (i) => `elseif c.kind == "v${i}" then print(c.f${i} + 1)`);
    return `${classes}\n---@param c ${times(n, (i) => `C${i}`, "|")}\nfunction F(c)\nif os.time() > 0 then print(c)\n${branches}\nend\nend\n${lastLine}`;
  }),
  input("alias-chain", 1000, (n) => {
    const aliases = times(n, (i) => `---@alias A${i + 1} A${i}`);
    return `---@alias A0 string\n${aliases}\n---@param a A${n}\nfunction F(a)\n${probe("a")}\nend`;
  }),
];

const cycles = [
  input("cyclic-classes", 1000, (n) => {
    const classes = times(n, (i) => `---@class C${i}: C${(i + 1) % n} --! circle-doc-class\n---@field f${i} integer\n`);
    return `${classes}\n---@param c C0\nfunction F(c)\n${probe(`c.f${n - 1}`)}\nend`;
  }),
  input("cyclic-aliases", 1000, (n) => {
    const ring = (name: string) => times(n, (i) => `---@alias ${name}${i} { next: ${name}${(i + 1) % n}? }`);
    return `${ring("A")}\n${ring("B")}\n---@param a A0\nfunction F(a)\n---@type B0\nlocal _ = a\n${probe("a")}\nend`;
  }),
  input("cyclic-modules", 1000, (n) => ({
    ...modules(n, (i) => {
      return `local other = require("m${(i + 1) % n}")\nlocal M = { other = other }\nfunction M.f() return other.f() end\nreturn M`;
    }),
    "main.lua": `print(require("m0").f())\n${lastLine}`,
  })),
  input("modules-returning-each-other", 1000, (n) => ({
    ...modules(n, (i) => `return require("m${(i + 1) % n}")`),
    "main.lua": `print(require("m0").f)\n${lastLine}`,
  })),
  input("files-extending-one-global", 2000, (n) => ({
    ...modules(n, (i) => `App = App or {}\nfunction App.f${i}() return App.f${(i + 1) % n} end`),
    "main.lua": `print(App.f0())\n${lastLine}`,
  })),
  input("tables-holding-themselves", 1000, (n) => {
    const tables = times(
      n,
      (i) => `T${i} = {}\nT${i}.self = T${i}\nT${i}.next = T${(i + 1) % n}\nsetmetatable(T${i}, { __index = T${i} })`,
    );
    return `${tables}\nprint(T0${".self.next".repeat(n)})\n${lastLine}`;
  }),
  input(
    "table-wrapping-itself",
    5000,
    (n) => `local t = {}\n${times(n, () => "t = { t, inner = t }")}\nprint(t.inner)\n${lastLine}`,
  ),
];

function pastLimit(name: string, size: number, text: (size: number) => string, refusal?: RegExp): LargeInput {
  const generate = (n: number) => ({ "excess.lua": text(n), "main.lua": lastLine });
  return { name, size, generate, ...(refusal && { refusal }) };
}

const pastLimits = [
  pastLimit("too-large", 17_000_000, (n) => " ".repeat(n), /limit of 16 MB/),
  pastLimit("too-many-nodes", 8_000_000, (n) => `return {${"1,".repeat(n)}}`, /limit of 5.5 million/),
  pastLimit("too-deep-code", 100_000, (n) => `return ${"{".repeat(n)}${"}".repeat(n)} --! nesting-limit`),
  pastLimit("too-deep-annotation", 100_000, (n) => `---@alias A ${"{ a: ".repeat(n)} --! nesting-limit`),
  pastLimit(
    "too-deep-type",
    1,
    () => "---@alias A<T> A<T[]>\n---@alias B string\n---@type A<B> --! type-too-complex\nX = 1",
  ),
  pastLimit("too-wide-type", 1, () => "---@alias A<T> A<[T]>|A<T[]>\n---@type A<1> --! type-too-complex\nX = 1"),
];

export const largeInputsByGroup = { data, chains, statements, annotations, cycles, pastLimits };

export function filesOf({ generate }: LargeInput, size: number): Record<string, string> {
  const generated = generate(size);
  return typeof generated === "string" ? { "main.lua": generated } : generated;
}

/** The marked diagnostics, each as `path:line code`. */
export function markedIn(files: Readonly<Record<string, string>>): string[] {
  return Object.entries(files).flatMap(([path, text]) =>
    text.split("\n").flatMap((line, index) => {
      const code = /--! ([\w-]+)$/.exec(line.slice(-60))?.[1];
      return code ? [`${path}:${index + 1} ${code}`] : [];
    }),
  );
}
