import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { faultsOf } from "./support/run-case.ts";

const folder = process.env.CASES ?? fileURLToPath(new URL(".", import.meta.url));
const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".lua"));

for (const name of names.sort()) {
  test(name, async () => {
    const faults = await faultsOf(readFileSync(join(folder, name), "utf8"));
    expect(faults.length, faults.join("\n")).toBe(0);
  });
}
