import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { version } from "../../package.json";
import { temporaryFolder } from "../support/lsp-client.ts";
import { faulty, launcher, repository } from "./run.ts";

const env = { PATH: `${dirname(process.execPath)}:/usr/bin:/bin` };

const run = (program: string, ...args: string[]) => spawnSync(program, args, { env, encoding: "utf8" });

function installedCopy(...leftOut: string[]): { executable: string; dist: string } {
  const root = temporaryFolder();
  const filter = (path: string) => !path.endsWith(".tmp") && !leftOut.some((name) => path.endsWith(name));
  for (const name of ["bin", "rplugin", "package.json"]) {
    cpSync(join(repository, name), join(root, name), { recursive: true, filter });
  }
  return { executable: join(root, "bin/lcats"), dist: join(root, "rplugin/lcats/dist") };
}

test.each([["bin/lcats"], ["rplugin/lcats/host.cjs"]])("%s works through a symbolic link", (program) => {
  const link = join(temporaryFolder(), "a link");
  symlinkSync(join(repository, program), link);
  expect(run(link, "--version")).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("a missing bundle gives one clear message", () => {
  const { status, stderr } = run(installedCopy("dist").executable, "check");
  expect(stderr).toMatch(/^lcats: The program has not been built\. Run `npm ci` in .*\.\n$/);
  expect(status).toBe(2);
});

test("an old Node gives one clear message", () => {
  const pretend = 'Object.defineProperty(process.versions, "node", { value: "18.19.0" });';
  const { status, stderr } = run(
    process.execPath,
    "-r",
    join(temporaryFolder({ "old.cjs": pretend }), "old.cjs"),
    launcher,
  );
  expect(stderr).toMatch(/^lcats: Node 20 or later is needed, but .* is 18\.19\.0\.\n$/);
  expect(status).toBe(2);
});

test("a check needs none of the large packages", () => {
  const { executable } = installedCopy("protocol.cjs", "neovim.cjs", "stylua.cjs", "lua-worker.cjs", ".wasm");
  expect(run(executable, "check", temporaryFolder({ "a.lua": faulty }))).toMatchObject({ status: 1, stderr: "" });
});

test("V8 accepts the bytecode of the build", () => {
  const script = `
    const { bytecodeHeader, compile, dist } = require(process.argv[1]);
    const source = fs.readFileSync(dist + "/main.cjs", "utf8");
    const bytecode = fs.readFileSync(dist + "/main.cjs.bytecode").subarray(bytecodeHeader(source).length);
    compile(source, "main.cjs", bytecode).cachedDataRejected`;
  expect(run(process.execPath, "-p", script, join(repository, "rplugin/lcats/bundles.cjs")).stdout).toBe("false\n");
});

test("bytecode of another bundle, or none, is passed over", () => {
  const { executable, dist } = installedCopy();
  const bundle = join(dist, "main.cjs");
  // V8 itself would accept the bytecode, since the length stays the same.
  const changed = readFileSync(bundle, "utf8").replace("Print the version.", "PRINT THE VERSION.");
  writeFileSync(bundle, changed.replace(/.$/, "x"));
  expect(run(executable, "--help").stdout).toContain("PRINT THE VERSION.");
  rmSync(`${bundle}.bytecode`);
  expect(run(executable, "--help").stdout).toContain("PRINT THE VERSION.");
});
