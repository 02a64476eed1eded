--$ # A default stands in for a type argument that is neither written nor inferred.
---@class Reply<T = string, E = T[]>
---@field body T
---@field errors E
---@alias Map<V, K = string> table<K, V>

---@generic T = boolean
---@param seed? T
---@return T
local function make(seed) error(seed) end

---@param plain Reply
---@param numeric Reply<integer>
---@param map Map<number>
---@param name string
return function(plain, numeric, map, name)
  local body = plain.body --$ type body string
  local errors = numeric.errors --$ type errors integer[]
  print(map) --$ type map table<string, number>
  local unseeded = make() --$ type unseeded boolean
  local seeded = make(name) --$ type seeded string
end
