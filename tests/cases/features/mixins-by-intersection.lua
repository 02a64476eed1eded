--$ # An intersection keeps methods, `self` results, shared fields and visibility of its sides.
---@class Movable
---@field id string|integer
---@field private secret string
local Movable = {}
---@return self
function Movable:move() return self end
---@class Named
---@field id string
---@field name string
---@class Both: Movable, Named

---@param item Movable & Named
local function use(item)
  local id = item.id --$ type id string
  local name = item:move().name --$ type name string
  item.name = 1 --$ diag assign-type-mismatch
  print(item.secret) --$ diag invisible
end
---@param both Both
---@param items (Named & { size: integer })[]
return function(both, items)
  use(both)
  for _, item in ipairs(items) do print(item.size) end --$ type size integer
end
