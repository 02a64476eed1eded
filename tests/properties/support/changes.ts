/** What can happen to a workspace while an editor has it open. */
import fc from "fast-check";
import { mutationsOf } from "../../../src/syntax/testing/programs.ts";
import { typedProgram } from "./typed-programs.ts";

export interface Change {
  /** `type` opens the document if need be and replaces its text; the last two act on the disk. */
  readonly action: "type" | "close" | "write" | "delete";
  readonly path: string;
  readonly text: string;
}

export const luaPaths = ["a.lua", "b.lua", "c.lua", "lua/a.lua", "lib/b.lua", "c/init.lua"];

const settings = fc.subarray([
  '"type.strict": true',
  '"runtime.version": "Lua 5.1"',
  '"runtime.special": { "x": "require" }',
  '"runtime.path": ["lua/?.lua", "?.lua"]',
  '"runtime.pathStrict": true',
  '"workspace.library": ["lib"]',
  '"workspace.ignoreDir": ["c"]',
  '"diagnostics.globals": ["k"]',
  '"diagnostics.disable": ["undefined-field"]',
]);

const ofCode = fc.record<Change>({
  action: fc.constantFrom("type", "type", "close", "write", "write", "delete"),
  path: fc.constantFrom(...luaPaths),
  text: fc.oneof(typedProgram, typedProgram, mutationsOf(typedProgram)),
});

function ofLayout(path: string, text: fc.Arbitrary<string>): fc.Arbitrary<Change> {
  return fc.record<Change>({ action: fc.constantFrom("write", "write", "delete"), path: fc.constant(path), text });
}

export const change: fc.Arbitrary<Change> = fc.oneof(
  { arbitrary: ofCode, weight: 10 },
  {
    arbitrary: ofLayout(
      ".luarc.json",
      settings.map((entries) => `{ ${entries.join(", ")} }`),
    ),
    weight: 2,
  },
  ofLayout(".gitignore", fc.constantFrom("lua/", "b.lua")),
);
