import { explained } from "../explanation.ts";

export const ambiguityTexts = {
  "ambiguity-1": explained(
    "`or` stands beside a calculation that is applied first, although it reads as if `or` were. Defaults such as " +
      "`limit or 60 * 1000` are exempt.",
    `
    return function(count)
    -   return count or 0 + 1
    +   return (count or 0) + 1
    end`,
  ),
  "count-down-loop": explained(
    "A numeric `for` starts above its limit without a negative step, so its body does not run.",
    `
    - for i = 10, 1 do print(i) end
    + for i = 10, 1, -1 do print(i) end`,
  ),
  "newline-call": explained(
    "A line starts with `(`, which Lua reads as a call of the value that ends the line above.",
    `
    return function(source, text)
    -   local copy = source
    +   local copy = source;
      (text or ""):gsub(".", copy)
    end`,
  ),
  "newfield-call": explained(
    "An item of a table constructor is called with the next line as its argument, which is usually a missing " +
      "comma.",
    `
    return {
    -   print
    +   print,
      "Print",
    }`,
  ),
  "different-requires": explained(
    "One file is required under two names. Lua caches modules by name, so it runs the file twice and makes two " +
      "copies of its state. Where one name is far more common, only the other is reported.",
    `
    local first = require("app.state")
    - local second = require("app/state")
    + local second = require("app.state")
    print(first == second)`,
    { "app/state.lua": "return {}" },
  ),
};
