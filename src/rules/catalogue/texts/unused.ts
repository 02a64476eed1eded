import { explained } from "../explanation.ts";

export const unusedTexts = {
  "unused-local": explained(
    "A local, parameter or loop variable is never read, or holds a table that is only filled. Names that start " +
      "with `_` or match `diagnostics.unusedLocalExclude` are exempt.",
    `
    - for index, word in ipairs({ "a" }) do print(word) end
    + for _, word in ipairs({ "a" }) do print(word) end`,
  ),
  "unused-function": explained(
    "A local function is never used, or only by itself and by other unused functions.",
    `
    local function greet() print("hello") end
    + greet()`,
  ),
  "unused-vararg": explained(
    "A function takes `...` and never uses it.",
    `
    return function(level, ...)
    -   print(level)
    +   print(level, ...)
    end`,
  ),
  "unused-label": explained(
    "No `goto` leads to a label.",
    `
    for i = 1, 3 do
    +   if i == 2 then goto continue end
      print(i)
      ::continue::
    end`,
  ),
  "empty-block": explained(
    "A `for` loop, or every branch of an `if`, has no statement.",
    `
    if os.getenv("DEBUG") then
    +   print("debugging")
    end`,
  ),
  "redundant-return": explained(
    "A `return` without values is the last statement of a function.",
    `
    return function()
      print("done")
    -   return
    end`,
  ),
  "code-after-break": explained(
    "Statements follow `break` in its block.",
    `
    for line in io.lines() do
    +   print(line)
      break
    -   print(line)
    end`,
  ),
  "unreachable-code": explained(
    "Statements follow one that never ends normally: branches that all leave, an endless loop, or a call such as " +
      "`error()`.",
    `
    return function(ok)
    +   print("checked")
      if ok then return 1 else return 0 end
    -   print("checked")
    end`,
  ),
  "trailing-space": explained(
    "A line ends in spaces or tabs, outside a string or comment.",
    `
    - print("hello")${"  "}
    + print("hello")`,
  ),
  "redefined-local": explained(
    "A local or parameter hides a local of the same name. `_` and `self` are exempt.",
    `
    local name = "outer"
    - for _, name in ipairs({ "inner" }) do print(name) end
    + for _, item in ipairs({ "inner" }) do print(item) end
    print(name)`,
  ),
};
