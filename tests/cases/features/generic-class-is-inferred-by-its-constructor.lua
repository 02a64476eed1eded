--$ # A constructor infers the class's type arguments, and methods with their own parameters chain.
local List = require("list")
local words = List.new({ "a", "b" }) --$ type words List<string>
local sizes = words:map(function(word) return #word end) --$ type word string ;; type sizes List<integer>
local total = sizes:fold(0.5, function(sum, size) return sum + size end) --$ type size integer ;; type total number
local pair = words:zip(sizes):first() --$ type pair [string, integer]?
local called = List({ true }) --$ type called List<boolean>
words:add(1) --$ diag param-type-mismatch
for index, word in words:each() do print(index, word) end --$ type index integer ;; type word string

---@param list List<integer>
local function sum(list) end
sum(sizes)
sum(words) --$ diag param-type-mismatch
--$ file list.lua
---@class List<T>
---@field private items T[]
---@overload fun<T>(items: T[]): List<T>
local List = {}
List.__index = List

---@generic T
---@param items T[]
---@return List<T>
function List.new(items) return setmetatable({ items = items }, List) end

---@param item T
function List:add(item) table.insert(self.items, item) end

---@return T?
function List:first() return self.items[1] end

---@generic U
---@param convert fun(item: T): U
---@return List<U>
function List:map(convert)
  local mapped = {}
  for index, item in ipairs(self.items) do mapped[index] = convert(item) end
  return List.new(mapped)
end

---@generic A
---@param start A
---@param step fun(sum: A, item: T): A
---@return A
function List:fold(start, step) return start end

---@generic U
---@param other List<U>
---@return List<[T, U]>
function List:zip(other) return List.new({}) end

---@return fun(): integer, T
function List:each() error("abstract") end
return List
