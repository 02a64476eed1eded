// biome-ignore-all lint/suspicious/noTemplateCurlyInString: placeholders are spelled that way
import { expect, test } from "vitest";
import { expandPlaceholders } from "./placeholders.ts";

const values = { root: "/ws", home: "/me", variable: (name: string) => (name === "SDK" ? "/sdk" : undefined) };

test.each([
  ["~/lib", "/me/lib"],
  ["~lib", "~lib"],
  ["${workspaceFolder}/a", "/ws/a"],
  ["${workspaceFolder:main}/a", "/ws/a"],
  ["$SDK/lua", "/sdk/lua"],
  ["${env:SDK}/lua", "/sdk/lua"],
  ["lib/$types", "lib/$types"],
  ["$UNSET/lua", undefined],
  ["${env:UNSET}/lua", undefined],
])("%s expands to %s", (path, expanded) => {
  expect(expandPlaceholders(path, values)).toBe(expanded);
});
