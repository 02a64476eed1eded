import { explained } from "../explanation.ts";

export const globalTexts = {
  "undefined-global": explained(
    "A global is read that no file of the workspace or of a library assigns. List those of the host program in " +
      "`diagnostics.globals`. Reads after a test of the name are exempt.",
    `
    - pirnt("hello")
    + print("hello")`,
  ),
  "global-in-nil-env": explained(
    "A global is used where `_ENV` is `nil`, which fails at run time.",
    `
    + local print = print
    local _ENV = nil
    print("sealed")`,
  ),
  "lowercase-global": explained(
    "A global with a lower-case name is assigned, which is usually a forgotten `local`. Globals that the settings " +
      "list, that have a `@class` or that a `@meta` file defines are exempt.",
    `
    - count = 0
    + local count = 0
    print(count)`,
  ),
  "undefined-env-child": explained(
    "A name is used that the declared type of the local `_ENV` does not have.",
    `
    ---@class Sandbox
    ---@field log fun(text: string)

    ---@type Sandbox
    local _ENV = { log = print }
    - write("hello")
    + log("hello")`,
  ),
  "unresolved-require": explained(
    "No file was found for a module, so its type is `unknown`. Add the folder that holds it to " +
      "`workspace.library`. A `require` under `pcall` is exempt.",
    `
    - local colors = require("colours")
    + local colors = require("colors")
    print(colors)`,
    { "colors.lua": "return { red = 1 }" },
  ),
};
