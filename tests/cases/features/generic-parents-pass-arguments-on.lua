--$ # Type arguments pass through several parents, in any order, and decide assignability.
---@class Source<T>
---@field pull fun(): T
---@class Table<K, V>: Source<[K, V]>
---@field key K
---@class Flipped<A, B>: Table<B, A>
---@class Ages: Flipped<integer, string>

---@generic T
---@param source Source<T>
---@return T
local function drain(source) return source.pull() end
---@param table Table<string, number>
local function by_name(table) end
---@param table Table<integer, string>
local function by_number(table) end

---@param ages Ages
return function(ages)
  local key = ages.key --$ type key string
  local row = drain(ages) --$ type row [string, integer]
  by_name(ages)
  by_number(ages) --$ diag param-type-mismatch
  ---@type Ages
  local made = { key = 1, pull = ages.pull } --$ diag assign-type-mismatch
end
