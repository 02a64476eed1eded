--$ # A subclass's own field wins over its parent's, also in a diamond, and decides what a constructor needs.
---@class Base
---@field id string|integer
---@field note? string
---@class Left: Base
---@field id integer
---@class Right: Base
---@field note string
---@class Both: Left, Right

---@param both Both
---@param left Left
return function(both, left)
  local id = both.id --$ type id integer
  left = { id = "a" } --$ diag assign-type-mismatch
  ---@type Right
  local right = { id = 1 } --$ diag missing-fields
  ---@type Base[]
  local all = { both, left, right }
end
