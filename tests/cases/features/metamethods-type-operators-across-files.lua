--$ # Metamethods of a required module, a separate metatable or a `@field` type the operators.
local Set = require("set")
local a, b = Set.new(), Set.new()
local union = a + b --$ type union Set
local text = "set: " .. a --$ type text string
local smaller = a < b --$ type smaller boolean
local inverse = -a --$ type inverse Set

local meta = {}
---@return integer
function meta.__mod(left, right) return 0 end
meta.__unm = function() return "minus" end
local value = setmetatable({}, meta)
local rest = value % 2 --$ type rest integer
local negated = -value --$ type negated string

---@class Matrix
---@field __mul fun(a: Matrix, b: Matrix|number): Matrix
---@param matrix Matrix
return function(matrix)
  local product = matrix * 2 --$ type product Matrix
end
--$ file set.lua
---@class Set
local Set = {}
Set.__index = Set
---@return Set
function Set.new() return setmetatable({}, Set) end
---@param other Set
function Set:__add(other) return Set.new() end
function Set.__concat(left, right) return tostring(left) .. tostring(right) end
function Set.__lt(left, right) return true end
Set.__unm = function(set) return Set.new() end
return Set
