--$ # Inside its function, a parameter that names a class is a string.
---@class Named
---@field name string

---@generic T
---@param name `T`
---@param target Named
---@return T
local function class(name, target)
  target.name = name
  return target --[[@as any]]
end
return class
