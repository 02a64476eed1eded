--$ # A value of a bounded type parameter narrows by `type()` and by its tag, and stays a `T`.
---@generic T: string|integer[]
---@param value T
---@return T
local function touch(value)
  if type(value) == "string" then
    print(value:upper())
    return value
  end
  local first = value[1] --$ type first integer
  return value
end
