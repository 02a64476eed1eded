--$ # In a generic function, a concrete value is no `T`, and one parameter is not another.
---@generic T
---@param items T[]
---@return T
local function first(items)
  local item = items[1] --$ type item T
  return items --$ diag return-type-mismatch
end

---@generic T
---@param value T?
---@param fallback T
---@return T
local function default(value, fallback)
  if value == nil then return fallback end
  return value
end

---@generic T
---@param value T
---@return T
local function copy(value)
  if type(value) ~= "table" then return value end
  local result = {}
  for key, item in pairs(value) do result[key] = copy(item) end
  return result
end
