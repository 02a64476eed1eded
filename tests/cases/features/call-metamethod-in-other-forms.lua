--$ # `__call` may be a named function, sit in a separate metatable or be set after the table is made.
local M = {}
---@param name string
---@return integer
function M.lookup(_, name) return #name end
setmetatable(M, { __call = M.lookup })
local found = M("a") --$ type found integer
M(1) --$ diag param-type-mismatch

local meta = {}
---@param times integer
function meta:__call(times) return ("x"):rep(times) end
local repeated = setmetatable({}, meta)
local text = repeated(2) --$ type text string
repeated() --$ diag missing-parameter

local Point = require("point")
local point = Point(1) --$ type point Point
Point("one") --$ diag param-type-mismatch
--$ file point.lua
---@class Point
local Point = {}
---@param x number
---@return Point
function Point.new(x) return setmetatable({}, { __index = Point }) end
return setmetatable(Point, {
  ---@param x number
  __call = function(_, x) return Point.new(x) end,
})
