--$ # A named callback gets what a generic call infers from its other arguments, and gives its result back.
local list = require("list")

---@class City
---@field name string
---@field people integer

local function by_size(a, b) return a.people < b.people end --$ type a City ;; type b City
local function name_of(city) return city.name end --$ type city City
local function show(city) print(city.mayor) end --$ diag undefined-field

---@param cities City[]
---@param stream Stream<City>
return function(cities, stream)
  table.sort(cities, by_size)
  local names = list.map(cities, name_of) --$ type names string[]
  stream:each(show)
end
--$ file list.lua
local M = {}
---@generic T, U
---@param items T[]
---@param convert fun(item: T): U
---@return U[]
function M.map(items, convert) return {} end

---@class Stream<T>
---@field each fun(self: Stream<T>, visit: fun(item: T))
return M
