import { explained } from "../explanation.ts";

export const bindingTexts = {
  "set-const": explained(
    "A `<const>` or `<close>` local is assigned. In Lua 5.5, the first variable of a `for` loop and a named `...` " +
      "are constant too.",
    `
    - local limit <const> = 10
    + local limit = 10
    limit = limit + 1
    print(limit)`,
  ),
  "assign-const-global": explained(
    "In Lua 5.5, a global that is declared `<const>` is assigned.",
    `
    - global Limit <const> = 10
    + global Limit = 10
    Limit = 11`,
    { ".luarc.json": '{ "runtime.version": "Lua 5.5" }' },
  ),
  "variable-not-declared": explained(
    "In Lua 5.5, a name is used that is not declared, in the scope of a `global` statement. `global *` allows all " +
      "names again.",
    `
    - global Score
    + global Score, print
    Score = 1
    print(Score)`,
    { ".luarc.json": '{ "runtime.version": "Lua 5.5" }' },
  ),
};
