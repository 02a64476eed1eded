/** The entry of the thread that runs Lua. It is bundled apart, with wasmoon. */
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { workerData } from "node:worker_threads";
import { LuaFactory } from "wasmoon";
import { causeOf } from "../config/problem.ts";
import { isRecord } from "../config/value-types.ts";
import hostSource from "./host.lua";
import { MAX_LUA_MEMORY, RESOLVE_LIMIT_SECONDS } from "./limits.ts";
import type { Reply, Request, WorkerSetup } from "./protocol.ts";
import { toPath, toUri } from "./uris.ts";

/** The functions of host.lua. */
interface Host {
  settings(text: string): unknown;
  connect(machine: object): void;
  load(path: string, text: string, rootUri: string, args: unknown): unknown;
  call(path: string, hook: string, ...args: string[]): unknown;
}

/** Leaves out functions and nulls, which the other side cannot take, and refuses cycles. */
const plainData = (value: unknown, convert?: (part: unknown) => unknown): unknown =>
  JSON.parse(JSON.stringify(value) ?? "null", (_, part) => convert?.(part) ?? part ?? undefined);

/** wasmoon makes an array only of a table that has no holes and that `next` happens to go through in order. */
function asList(part: unknown): unknown[] | undefined {
  const entries = isRecord(part) ? Object.entries(part) : [];
  const isList = entries.length > 0 && entries.every(([key]) => /^[1-9]\d*$/.test(key));
  return isList ? entries.map(([, item]) => item) : undefined;
}

function machineFor(root: string, store: (content: Uint8Array) => string): object {
  return {
    copy_file(path: string) {
      try {
        const file = resolve(root, path);
        return store(statSync(file).isFile() ? readFileSync(file) : new Uint8Array());
      } catch {
        return undefined;
      }
    },
    run(command: string) {
      const timeout = RESOLVE_LIMIT_SECONDS * 1000;
      const options = { shell: true, cwd: root, timeout, maxBuffer: MAX_LUA_MEMORY };
      const { status, stdout } = spawnSync(command, { ...options, stdio: ["ignore", "pipe", "ignore"] });
      return { status: status ?? 1, output: store(stdout ?? new Uint8Array()) };
    },
    getenv: (name: string) => process.env[name],
    to_uri: toUri,
    to_path: toPath,
  };
}

async function startLua(): Promise<(request: Request) => unknown> {
  const factory = new LuaFactory(join(__dirname, "glue.wasm"));
  const wasm = await factory.getLuaModule();
  const engine = await factory.createEngine({ enableProxy: false, injectObjects: false, traceAllocations: true });
  engine.global.setMemoryMax(MAX_LUA_MEMORY);
  const host: Host = engine.doStringSync(hostSource);
  let storedFiles = 0;
  const store = (content: Uint8Array) => {
    const name = `/file${storedFiles++}`;
    factory.mountFileSync(wasm, name, content);
    return name;
  };
  let isConnected = false;
  return (request) => {
    if (request.kind === "settings") return host.settings(request.text);
    if (request.kind === "call") return host.call(request.path, request.hook, ...request.args);
    if (!isConnected) host.connect(machineFor(request.root, store));
    isConnected = true;
    const { path, text, args } = request.plugin;
    return host.load(path, text, toUri(request.root), plainData(args));
  };
}

const { port, replied }: WorkerSetup = workerData;

// Nobody reads what Lua prints, so it would pile up.
console.log = console.warn = console.error = () => {};

const started = startLua();
started.catch(() => {});
port.on("message", async (request: Request) => {
  let reply: Reply;
  try {
    reply = { value: plainData((await started)(request), asList) };
  } catch (error) {
    reply = { error: causeOf(error).split("\n", 1).join().replace(/:$/, "") };
  }
  port.postMessage(reply);
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
});
