import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/lsp-client.ts";
import { clean, faulty, lcats } from "./run.ts";

const readJson = (...parts: string[]) => JSON.parse(readFileSync(join(...parts), "utf8"));

test("pretty output and the statuses are those of lua-language-server", () => {
  const root = temporaryFolder({ "bad/a.lua": faulty, "good/a.lua": clean });
  const { stdout, status } = lcats(root, ["--check", "bad"]);
  expect(stdout.split("\n")).toEqual([
    expect.stringMatching(/^bad\/a\.lua:1:7 \[Warning\] .* \(undefined-global\)$/),
    "    print(missing)",
    "          ^^^^^^^",
    "Diagnosis complete, 1 problems found",
    "",
  ]);
  expect(status).toBe(1);
  expect(lcats(root, ["--check=good"])).toMatchObject({
    status: 0,
    stdout: "Diagnosis completed, no problems found\n",
  });
});

test("JSON goes to a file, from URI to diagnostics", () => {
  const root = temporaryFolder({ "a.lua": faulty, "b.lua": clean });
  const { stdout } = lcats(root, ["--check=.", "--check_format=json", "--logpath", "log"]);
  expect(stdout).toBe(`Diagnosis complete, 1 problems found, see ${join(root, "log/check.json")}\n`);
  const range = { start: { line: 0, character: 6 }, end: { line: 0, character: 13 } };
  expect(readJson(root, "log/check.json")).toEqual({
    [pathToFileURL(join(root, "a.lua")).href]: [
      { code: "undefined-global", message: expect.any(String), range, severity: 2, source: "Lua Diagnostics." },
    ],
  });
});

test("a clean project gets its JSON file too", () => {
  const root = temporaryFolder({ "a.lua": clean });
  const outcome = lcats(root, ["--check", ".", "--check_out_path", "out.json", "--quiet"]);
  expect([outcome, readJson(root, "out.json")]).toEqual([{ status: 0, stdout: "", stderr: "" }, {}]);
});

test("whatever the level lets through fails the check, and syntax codes always pass it", () => {
  const root = temporaryFolder({ "hint/a.lua": "local unused\n", "doc/a.lua": `---@type\nlocal _\n${faulty}` });
  expect(lcats(root, ["--check=hint", "--CheckLevel=Hint"]).status).toBe(1);
  expect(lcats(root, ["--check=doc", "--checklevel=Error"]).stdout).toMatch(/\(luadoc-miss-type-name\).*, 1 problems/s);
});

test("the folder is the root, and --configpath may be relative to it or to the current folder", () => {
  const settings = 'return { diagnostics = { globals = { "missing" } } }';
  const root = temporaryFolder({
    ".luarc.json": '{ "diagnostics.enable": false }',
    "p/a.lua": faulty,
    "p/ci.cfg": settings,
  });
  expect(lcats(root, ["--check", "p"]).status).toBe(1);
  for (const path of ["ci.cfg", "p/ci.cfg"]) expect(lcats(root, ["--check", "p", "--configpath", path]).status).toBe(0);
});

test("the environment gives what no flag does", () => {
  const root = temporaryFolder({ "a.lua": faulty });
  const env = { LLS_CHECK_PATH: root, LLS_CHECK_LEVEL: "Error" };
  expect(lcats(root, [], { env }).stdout).toContain("no problems found");
  expect(lcats(root, ["--checklevel=Warning"], { env }).status).toBe(1);
});

test("flags without effect are accepted, and an unknown one gets a note", () => {
  const args = ["-E", "main.lua", "--check=.", "--num_threads", "4", "--locale=en-us", "--checklevl=Error"];
  const { status, stderr } = lcats(temporaryFolder({ "a.lua": clean }), args);
  expect(stderr).toBe("lcats: There is no option `--checklevl`. Did you mean `--checklevel`? It is ignored.\n");
  expect(status).toBe(0);
});

test.each([[[]], [["--stdio", "--locale", "en-us", "--other"]], [["lsp", "--stdio"]]])("%j serves LSP", (args) => {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } });
  const { stdout } = lcats(temporaryFolder(), args, { input: `Content-Length: ${body.length}\r\n\r\n${body}` });
  expect(stdout).toMatch(/^Content-Length: .*"serverInfo":\{"name":"lcats"/s);
});

test("a --configpath that leads nowhere leaves the project's settings in force", () => {
  const root = temporaryFolder({ ".luarc.json": '{ "diagnostics.globals": ["missing"] }', "a.lua": faulty });
  const { status, stderr } = lcats(root, ["--check=.", "--configpath=../absent.json"]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^\.\.\/absent\.json: warning: No such file/)]);
});
