--$ # Type parameters are found deep in lists, maps, tuples, classes and aliases.
---@class Box<T>
---@field value T
---@alias Dict<V> table<string, V>

---@generic T
---@param rows T[][]
---@return T[]
local function flatten(rows) return {} end
---@generic K, V
---@param entries [K, V][]
---@return table<K, V>
local function from_entries(entries) return {} end
---@generic K, V
---@param map table<K, V>
---@return table<V, K>
local function invert(map) return {} end
---@generic T
---@param boxes Dict<Box<T>>
---@return T
local function any_value(boxes) error(boxes) end
---@generic K, V
---@param map { [K]: V }
---@return V[]
local function values(map) return {} end

---@param grid integer[][]
---@param entries [string, boolean][]
---@param boxes table<string, Box<number>>
return function(grid, entries, boxes)
  local cells = flatten(grid) --$ type cells integer[]
  local inverse = invert(from_entries(entries)) --$ type inverse table<boolean, string>
  local value = any_value(boxes) --$ type value number
  local sizes = values({ a = 1, b = 2 }) --$ type sizes integer[]
  flatten(cells) --$ diag param-type-mismatch
end
