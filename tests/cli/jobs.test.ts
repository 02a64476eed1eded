import { once } from "node:events";
import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/lsp-client.ts";
import { clean, faulty, lcats, reported, repository } from "./run.ts";

const MODULES = 300;

/** A ring of modules that use each other's types and inferred results. It outlasts the start of a thread. */
function ringOfModules(): Record<string, string> {
  const module = (index: number) => {
    const next = (index + 1) % MODULES;
    const step = (each: number) =>
      `---@param item Item${next}\nfunction M.step${each}(item)\n  local size = item.size + ${each}\n  return size > 0 and size or other.name\nend\n`;
    const steps = Array.from({ length: 40 }, (_, each) => step(each)).join("");
    return `local other = require("m${next}")\n---@class Item${index}\n---@field size integer\n\nlocal M = { name = "m" }\n${steps}other.step1(other.step2({ size = 1 }))\nreturn M\n`;
  };
  return Object.fromEntries(Array.from({ length: MODULES }, (_, index) => [`m${index}.lua`, module(index)]));
}

test("one job and several give the same output", () => {
  const root = temporaryFolder(ringOfModules());
  const [alone, shared] = ["1", "3"].map((jobs) => lcats(root, ["check", "--jobs", jobs, "--level", "hint"]));
  expect(reported(alone)).toHaveLength(MODULES);
  expect(shared).toEqual(alone);
});

test("a further thread checks the files that no other has taken", async () => {
  const root = temporaryFolder({ "a.lua": faulty, "b.lua": faulty, "c.lua": clean });
  const claims = new Int32Array(new SharedArrayBuffer(12));
  claims[0] = 1;
  const { port1, port2 } = new MessageChannel();
  const paths = ["a.lua", "b.lua", "c.lua"].map((name) => join(root, name));
  const workerData = { root, values: {}, lowest: "warning", paths, claims, start: 1, port: port2 };
  await once(new Worker(join(repository, "rplugin/lcats/host.cjs"), { workerData, transferList: [port2] }), "exit");
  const results = [0, 1, 2].map(() => receiveMessageOnPort(port1)?.message);
  expect(results).toMatchObject([[1, [{ code: "undefined-global" }]], [2, []], undefined]);
});

test("a count of jobs that is no whole number is refused", () => {
  const outcome = lcats(temporaryFolder({ "a.lua": clean }), ["check", "--jobs", "0"]);
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining("`--jobs` takes a whole number") });
});
