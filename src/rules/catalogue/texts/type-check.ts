import { explained } from "../explanation.ts";

export const typeCheckTexts = {
  "param-type-mismatch": explained(
    "An argument does not fit its parameter. A call of an overloaded function must fit one signature as a whole.",
    `
    ---@param seconds number
    local function wait(seconds) print(seconds) end
    - wait("5")
    + wait(5)`,
  ),
  "assign-type-mismatch": explained(
    "A value does not fit the declared type of the variable, field or table item that receives it.",
    `
    ---@type integer
    - local port = "8080"
    + local port = 8080
    print(port)`,
  ),
  "return-type-mismatch": explained(
    "A returned value does not fit the function's `@return`, or the function type that its place expects.",
    `
    ---@return string
    local function version()
    -   return 2
    +   return "2"
    end
    print(version())`,
  ),
  "cast-local-type": explained(
    "A local is assigned a value that does not fit its declared type or, without one, the type of its first " +
      "value.",
    `
    + ---@type integer|string
    local width = 80
    width = "auto"
    print(width)`,
  ),
  "cast-type-mismatch": explained(
    "A `@cast` names a type that the variable can never have.",
    `
    ---@param id string|integer
    local function show(id)
    -   ---@cast id boolean
    +   ---@cast id string
      print(id)
    end
    show("a")`,
  ),
  "need-check-nil": explained(
    "A local or parameter that may be `nil` is indexed or called. With `type.strict`, fields, call results and " +
      "operands count too.",
    `
    ---@param name string?
    local function greet(name)
    -   print(name:upper())
    +   if name then print(name:upper()) end
    end
    greet()`,
  ),
  "undefined-field": explained(
    "A member is read that the class, table type or module does not have. On a table that other code may fill, or " +
      "a value without a type, only a likely misspelling is reported. A test for the member and its later uses " +
      "are exempt, and so is a member of a global under a test of Neovim's version.",
    `
    ---@class Point
    ---@field x number

    ---@param point Point
    local function show(point)
    -   print(point.z)
    +   print(point.x)
    end
    show({ x = 1 })`,
  ),
  "inject-field": explained(
    "A field is added to a value whose class or table type does not declare it.",
    `
    ---@class Track
    ---@field title string
    + ---@field plays? integer

    ---@param track Track
    local function reset(track) track.plays = 0 end
    reset({ title = "Intro" })`,
  ),
  "misspelt-key": explained(
    "A key in a table constructor is nearly the name of a field of the expected type. Other extra keys pass.",
    `
    ---@param options { width?: integer }
    local function open(options) print(options.width) end
    - open({ widht = 80 })
    + open({ width = 80 })`,
  ),
  "call-non-callable": explained(
    "A value is called that is neither a function nor a table with `__call`. That includes a table after " +
      "`for ... in` that lacks its `pairs` or `ipairs`.",
    `
    ---@param name string
    local function greet(name)
    -   print(name "!")
    +   print(name .. "!")
    end
    greet("you")`,
  ),
  "invalid-operand": explained(
    "An operator gets an operand that Lua is certain to refuse.",
    `
    ---@param done boolean
    local function show(done)
    -   print("done: " .. done)
    +   print("done: " .. tostring(done))
    end
    show(true)`,
  ),
  "impossible-comparison": explained(
    "A value is compared with a literal that its declared type rules out, so the result is always the same.",
    `
    ---@param side "left"|"right"
    local function turn(side)
    -   print(side == "rihgt")
    +   print(side == "right")
    end
    turn("left")`,
  ),
  "never-value": explained(
    "The result of a function that is declared to return `never` is stored. Such a call does not come back.",
    `
    ---@return never
    local function fail() error("failed") end
    return function()
    -   local _ = fail()
    +   fail()
    end`,
  ),
  "override-mismatch": explained(
    "A method with `@override` does not accept what the parent's method accepts, or returns something else.",
    `
    ---@class Shape
    local Shape = {}
    ---@param color string
    function Shape:draw(color) print(color) end

    ---@class Star: Shape
    local Star = {}
    ---@override
    - ---@param color integer
    + ---@param color string
    function Star:draw(color) print(color) end`,
  ),
  "tuple-index-range": explained(
    "A tuple is indexed outside its positions.",
    `
    ---@type [string, integer]
    local entry = { "pears", 3 }
    - print(entry[3])
    + print(entry[2])`,
  ),
  "type-too-complex": explained(
    "A type is too deep or too wide to expand, and counts as `unknown` there. The usual cause is an alias that " +
      "grows without end.",
    `
    - ---@alias Wrapped<T> if T : nil then nil else Wrapped<T[]>
    + ---@alias Wrapped<T> if T : nil then nil else T[]

    ---@param words Wrapped<string>
    return function(words) print(words) end`,
  ),
};
