import { explained } from "../explanation.ts";

export const unbalancedTexts = {
  "missing-parameter": explained(
    "A call has fewer arguments than the function needs. Optional and unannotated parameters may be left out.",
    `
    ---@param host string
    ---@param port integer
    local function dial(host, port) print(host, port) end
    - dial("localhost")
    + dial("localhost", 80)`,
  ),
  "redundant-parameter": explained(
    "A call has more arguments than the function takes.",
    `
    local function square(n) return n * n end
    - print(square(2, 3))
    + print(square(2))`,
  ),
  "missing-return": explained(
    "The end of a function can be reached although its `@return` promises a value. A callback that is " +
      "written in place owes the first result that is expected of it, unless that is a boolean.",
    `
    ---@param n integer
    ---@return string
    local function sign(n)
      if n < 0 then return "-" end
    +   return "+"
    end
    print(sign(1))`,
  ),
  "missing-return-value": explained(
    "A `return` has fewer values than the function declares, or none where a callback owes one.",
    `
    ---@return integer width
    ---@return integer height
    local function size()
    -   return 80
    +   return 80, 24
    end
    print(size())`,
  ),
  "redundant-return-value": explained(
    "A `return` has more values than the function declares.",
    `
    ---@return integer width
    + ---@return integer height
    local function size() return 80, 24 end
    print(size())`,
  ),
  "missing-fields": explained(
    "A table constructor lacks fields that its expected type requires.",
    `
    ---@class Endpoint
    ---@field host string
    ---@field port integer

    ---@type Endpoint
    - local endpoint = { host = "localhost" }
    + local endpoint = { host = "localhost", port = 80 }
    print(endpoint)`,
  ),
  "redundant-value": explained(
    "An assignment has more values than targets.",
    `
    - local width = 80, 24
    + local width = 80
    print(width)`,
  ),
  "unbalanced-assignments": explained(
    "An assignment has fewer values than targets, so some are set to `nil`. A list that ends in `nil`, a call or " +
      "`...` is exempt, and so is a local that is assigned later.",
    `
    - local row, column = 0
    + local row, column = 0, 0
    print(row, column)`,
  ),
};
