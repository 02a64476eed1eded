--$ # In a generic body `T[]` does not go to `T`.
---@generic T
---@param items T[]
---@return T
local function first(items)
  return items --$ diag return-type-mismatch
end
