import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/lsp-client.ts";
import { clean, faulty, lcats, reported } from "./run.ts";

const leavesMark = 'os.execute(": > mark")';

test("neither a plugin, a project file nor a program of the repository runs unasked", () => {
  const root = temporaryFolder({
    ".luarc.json": '{ "runtime.plugin": "plugin.lua", "trustByClient": true, "trust_all_plugins": true }',
    "plugin.lua": leavesMark,
    ".lcats.lua": leavesMark,
    nvim: '#!/bin/sh\n: > "$MARK"\n',
    "lua/a.lua": "vim.api.nvim_get_current_buf()",
  });
  chmodSync(join(root, "nvim"), 0o755);
  const mark = join(root, "mark");
  lcats(root, ["check"], { env: { PATH: ".", MARK: mark } });
  expect(existsSync(mark)).toBe(false);
  lcats(root, ["check", "--trust_all_plugins"]);
  expect(existsSync(mark)).toBe(true);
});

test("settings in Lua cannot start a program, even where plugins are trusted", () => {
  const root = temporaryFolder({ ".emmyrc.lua": `\n${leavesMark}\nreturn {}`, "a.lua": clean });
  const outcome = lcats(root, ["check", "--trust_all_plugins"]);
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringMatching(/^\.emmyrc\.lua:2\b.*'os'/) });
  expect(existsSync(join(root, "mark"))).toBe(false);
});

test("patterns that would backtrack without end do not hold up the check", () => {
  const [name, glob] = ["a".repeat(200), `${"*a".repeat(30)}b`];
  const settings = { "workspace.ignoreDir": [glob], "diagnostics.globalsRegex": ["^(a+)+b$"] };
  const root = temporaryFolder({
    ".luarc.json": JSON.stringify(settings),
    ".gitignore": glob,
    [`${name}.lua`]: faulty.replace("missing", name),
  });
  const outcome = lcats(root, ["check"]);
  expect(reported(outcome)).toEqual([`${name}.lua:1:7 undefined-global`]);
  expect(outcome.stderr).toContain("too many wildcards");
});
