--$ # A tuple class of another file keeps its slots in methods, arguments and results.
local Point = require("point")
local point = Point.new(1, 2)
local x = point[1] --$ type x number
print(point[3]) --$ diag tuple-index-range

---@param pair [number, number]
local function plot(pair) end
---@param pair [string, string]
local function label(pair) end
plot(point)
label(point) --$ diag param-type-mismatch
for index, value in ipairs(point) do --$ type index integer ;; type value number
  print(index, value)
end
--$ file point.lua
---@class Point: [number, number]
local Point = {}
Point.__index = Point

---@return Point
function Point.new(x, y) return setmetatable({ x, y }, Point) end

function Point:flip()
  local first = self[1] --$ type first number
  self[1], self[2] = self[2], first
  self[2] = "up" --$ diag assign-type-mismatch
end

---@return Point
function Point.broken() return { 1, "two" } end --$ diag *
return Point
