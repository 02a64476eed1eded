import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { sweep } from "../../scripts/sweep/sweep.ts";
import { launcher, temporaryFolder } from "../support/lsp-client.ts";
import { neovimRuntime } from "../support/neovim-runtime.ts";

/** Real files of moderate size. `scripts/sweep.ts` takes any folder. */
const names = ["glob", "snippet", "text", "treesitter/_range", "version"];

test("no request fails or leaves its file, at seeded positions and with the file cut off there", async () => {
  const runtime = neovimRuntime();
  const root = temporaryFolder(
    Object.fromEntries(
      names.map((name) => [`vim/${name}.lua`, readFileSync(`${runtime}/lua/vim/${name}.lua`, "utf8")]),
    ),
  );
  const environment = { HOME: join(dirname(root), "home"), PATH: "" };
  const { faults, durations } = await sweep({ launcher, root, positions: 30, seed: 1, environment });
  expect(faults).toEqual([]);
  expect(durations.get("textDocument/completion")).toHaveLength(60);
});
