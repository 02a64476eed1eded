--$ # LuaLS's way to write a generic method, with `@generic` and `@param self`, means the same.
---@class Bag<T>: { [integer]: T }
local Bag = {}

---@generic T
---@param self Bag<T>
---@return T
function Bag:any() return self[1] end

---@generic T
---@param item T
function Bag:put(item) end

---@generic T
---@param items T[]
---@param test fun(item: T): boolean
---@return Bag<T>
function Bag.where(items, test) return {} end

---@param bag Bag<string>
return function(bag)
  local item = bag:any() --$ type item string
  bag:put("a")
  local kept = bag:where(function(word) return word ~= "" end) --$ type word string ;; type kept Bag<string>
end
