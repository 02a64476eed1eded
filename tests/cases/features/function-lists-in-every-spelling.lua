--$ # A list of functions is typed through an alias, a field, a generic class, a map of lists and a vararg.
---@alias Step fun(size: integer)
---@class Chain<T>
---@field steps fun(value: T)[]

---@type table<string, Step[]>
local by_name = { a = { function(a) end } } --$ type a#2 integer
by_name.b = { function(b) end } --$ type b#2 integer
table.insert(by_name.a, 1, function(c) end) --$ type c integer
---@type Chain<boolean>
local chain = { steps = { function(d) end } } --$ type d boolean
---@type fun(e: string)[][]
local grid = { { function(e) end } } --$ type e string
---@param ... Step
local function run(...) end
run(function(f) end, function(g) end) --$ type g integer
---@type Step[]?
local maybe
maybe = maybe or { function(h) end } --$ type h integer
