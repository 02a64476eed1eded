--$ # Plain tables and classes go both ways, but two classes only by descent.
---@class Point
---@field x number
---@class Twin
---@field x number
---@param point Point
local function plot(point) end
---@param map table<string, any>
local function dump(map) end
---@param shape { x: number }
local function shaped(shape) end
---@param list string[]
local function join(list) end

---@param twin Twin
---@param bag table
---@param sizes integer[]
---@param ages table<string, integer>
---@param by_index table<integer, string>
return function(twin, bag, sizes, ages, by_index)
  local steps = {}
  steps.x = 1
  plot(steps)
  plot(bag)
  plot(twin) --$ diag param-type-mismatch
  dump(twin); dump(ages); shaped(twin)
  join(bag); join(by_index); join({})
  join(sizes) --$ diag param-type-mismatch
  ---@type table<string, string>
  local names = ages --$ diag assign-type-mismatch
  plot("x") --$ diag param-type-mismatch
end
