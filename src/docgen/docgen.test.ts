import { describe, expect, test } from "vitest";
import { memoryProject, memoryRoot } from "../project/memory-project.ts";
import type { Api } from "./api.ts";
import { collectApi } from "./collect.ts";
import { documentedRoot, toDocJson } from "./doc-json.ts";
import { HELP_WIDTH, helpText, tagsDefinedIn, widthOf } from "./help-text.ts";
import { toMarkdown } from "./markdown.ts";
import { toVimdoc } from "./vimdoc.ts";

function apiOf(files: Record<string, string>): Api {
  const project = memoryProject(files);
  return collectApi(project, memoryRoot, project.workspaceFiles());
}

const markdownOf = (source: string) => toMarkdown(apiOf({ "app.lua": source }));
const headingsOf = (source: string) => markdownOf(source).match(/^##+ .*/gm);
const moduleSaying = (text: string) => `${text.replace(/^/gm, "---")}\nlocal M = {}\nreturn M`;

const door = `---A door.
---@class Door<T>: Thing
---@field size integer The width.
---@field private secret string
---@field [string] boolean Flags.
local Door = {}

---@class Thing

---Opens it.
---@async
---@param how Mode How fast.
---@return boolean ok Whether it worked.
---@see Thing
function Door:open(how) return true end

---@alias Mode
---| "fast" # Skips checks.
---| "safe"
`;

describe("what is listed", () => {
  test("a module has its fields and functions, with overloads and deprecation", () => {
    const text = markdownOf(`---The app.
local M = {}
---In seconds.
M.timeout = 3
---@deprecated Use \`run\`.
---@param x string
---@overload fun(x: integer): integer
function M.old(x) end
return M`);
    expect(text).toContain("## Module `app`\n\nThe app.\n\n**Fields**\n\n- `timeout`: `integer` — In seconds.");
    expect(text).toContain("function app.old(x: string)\nfunction app.old(x: integer): integer\n```");
    expect(text).toContain("**Deprecated.** Use `run`.");
  });

  test("a class has its parents, fields, index fields and methods", () => {
    const text = markdownOf(door);
    expect(text).toContain("class Door<T>: Thing\n```\n\nA door.");
    expect(text).toContain("- `size`: `integer` — The width.\n- `[string]`: `boolean` — Flags.\n");
    expect(text).toContain("async function Door:open(how: Mode): boolean\n```\n\nOpens it.\n\nSee `Thing`");
    expect(text).toContain('- `how`: `Mode` — How fast.\n  - `"fast"` — Skips checks.\n  - `"safe"`\n');
    expect(text).toContain("- `ok`: `boolean` — Whether it worked.");
  });

  test("an enum has its values", () => {
    const text = markdownOf("---@enum Level\nlocal _ = {\n---Quiet.\nLOW = 1,\nHIGH = 2 }");
    expect(text).toContain("## Enum `Level`\n\n**Values**\n\n- `LOW`: `1` — Quiet.\n- `HIGH`: `2`");
  });

  test("locals, private members and names with a leading underscore are left out", () => {
    const source = `local M = { _state = { reset = print } }
local function helper() end
function M._hidden() end
---@private
function M.closed() end
function M.shown() end
return M`;
    expect(headingsOf(source)).toEqual(["## Module `app`", "### `app.shown()`"]);
    expect(markdownOf(source)).not.toContain("_state");
  });

  test("of a library's global, only what the project adds is listed", () => {
    expect(headingsOf("function string.trim(s) end\nfunction Greet() end")).toEqual([
      "## Globals",
      "### `Greet()`",
      "### `string.trim()`",
    ]);
  });

  test("a module that is a function or a class is listed as that", () => {
    expect(markdownOf("---@param n integer\nreturn function(n) end")).toContain("function app(n: integer)");
    expect(markdownOf("---@class App\nlocal M = {}\nreturn M")).toContain("## Module `app`\n\nReturns `App`.");
  });

  test("a table that holds itself is listed once", () => {
    expect(headingsOf("local M = {}\nM.self = M\nfunction M.run() end\nreturn M")).toEqual([
      "## Module `app`",
      "### `app.run()`",
    ]);
  });
});

describe("Markdown", () => {
  test("a description makes neither HTML nor headings", () => {
    const text = markdownOf(moduleSaying("Press <leader>, not `<cr>`.\n# Usage\nText\n==="));
    expect(text).toContain("Press \\<leader>, not `<cr>`.\n**Usage**\nText\n\\===");
  });

  test.each(["```lua\nf(<a>)\n```", "```lua\nf(<a>)", ">lua\n  f(<a>)\n<"])("the example %j is fenced", (example) => {
    expect(markdownOf(moduleSaying(`Use:\n${example}`))).toContain("Use:\n\n```lua\nf(<a>)\n```");
  });
});

describe("vimdoc", () => {
  test("prose may follow the end of an example on its line", () => {
    expect(helpText("Use: >vim\n  :go\n<\tThen stop.", "")).toEqual(["Use:", ">vim", "    :go", "<", "Then stop."]);
  });

  test("each section and function has a tag, and none that is taken", () => {
    expect(tagsDefinedIn(toVimdoc(apiOf({ "app.lua": door }), "api", ["Mode"]))).toEqual([
      "api.txt",
      "api-contents",
      "Door",
      "Door:open()",
      "Mode-2",
      "Thing",
    ]);
  });

  test("a description defines no tag, and starts no example or heading", () => {
    expect(helpText("a *word* >\n\nb ~", "")).toEqual(["a _word_ > ", "", "b ~ "]);
  });

  test("prose is broken anew, by the width on the screen", () => {
    const lines = helpText(`${"word\n".repeat(40)}${"漢".repeat(100)}`, "    ");
    expect(Math.max(...lines.map(widthOf))).toBe(HELP_WIDTH);
    expect(lines).toHaveLength(6);
  });

  test("lists, drawings and examples keep their lines", () => {
    const text = "Has:\n- one\n  more\n- two\n\n┌─┐\n└─┘\n<code>\n  f()\n</code>";
    expect(helpText(text, "")).toEqual(["Has:", "- one more", "- two", "", "┌─┐", "└─┘", ">", "    f()", "<"]);
  });
});

describe("doc.json", () => {
  const json = toDocJson(apiOf({ "app.lua": `${door}\n---Greets.\n---@param n integer\nfunction Greet(n) end` }));

  test("it names its root", () => {
    expect(documentedRoot(json)).toBe(memoryRoot);
    expect(documentedRoot([{ DOC: memoryRoot }])).toBeUndefined();
  });

  test("a class has its place, its parents and all its fields", () => {
    const place = { type: "doc.class", file: "app.lua", start: [1, 10], finish: [1, 14] };
    const open = { args: [{ name: "self" }, { name: "how", view: "Mode" }], returns: [{ name: "ok" }] };
    expect(json[1]).toMatchObject({
      name: "Door",
      type: "type",
      desc: "A door.",
      defines: [{ ...place, extends: [{ view: "Thing" }] }],
      fields: [
        { name: "size", type: "doc.field", view: "integer", visible: "public" },
        { name: "secret", visible: "private" },
        { name: "open", type: "setmethod", async: true, extends: open },
        { name: "[string]" },
      ],
    });
  });

  test("a global is a variable", () => {
    const defines = [{ type: "setglobal", extends: { type: "function", view: "function Greet(n: integer)" } }];
    expect(json[2]).toMatchObject({ name: "Greet", type: "variable", desc: "Greets.", defines });
  });
});
