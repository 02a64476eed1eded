import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { settingsSchema, settingsTable } from "./reference.ts";

// After a change of the table, `npx vitest run src/config --update` writes both files.
const inRepository = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

test("the JSON schema is that of the table of settings", async () => {
  await expect(`${JSON.stringify(settingsSchema(), null, 2)}\n`).toMatchFileSnapshot(
    inRepository("schema/luarc.schema.json"),
  );
});

test("the manual lists the keys of the table of settings", async () => {
  const path = inRepository("docs/settings.md");
  const [prose] = readFileSync(path, "utf8").split("\n## Keys\n");
  await expect(`${prose}\n## Keys\n\n${settingsTable()}\n`).toMatchFileSnapshot(path);
});
