--$ # Type parameters are inferred from optional and union parameters, spread results, and classes as maps.
---@generic T
---@param value T?
---@return T
local function sure(value) return assert(value) end
---@generic T
---@param value T|T[]
---@return T[]
local function listed(value) error(value) end
---@generic T
---@param value T|fun(): T
---@return T
local function resolve(value) error(value) end
---@generic A, B
---@param a A
---@param b B
---@return B, A
local function swap(a, b) return b, a end
---@generic K, V
---@param map table<K, V>
---@return K, V
local function any_entry(map) error(map) end
---@generic T
---@param holder { value: T }
---@return T
local function unwrap(holder) return holder.value end
---@class Meter
---@field value number

---@param maybe string?
---@param names string[]
---@param meter Meter
return function(maybe, names, meter)
  local name = sure(maybe) --$ type name string
  local one, many = listed(name), listed(names) --$ type one string[] ;; type many string[]
  local direct, lazy = resolve(name), resolve(os.clock) --$ type direct string ;; type lazy number
  local hits, text = swap(name:gsub("a", "b")) --$ type hits integer ;; type text string
  local key, value = any_entry(names) --$ type key integer ;; type value string
  local reading = unwrap(meter) --$ type reading number
end
