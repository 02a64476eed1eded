--$ # A generic function given as a callback is instantiated with the expected parameters.
---@generic T, U
---@param items T[]
---@param convert fun(item: T): U
---@return U[]
local function map(items, convert) return {} end
---@generic T
---@param value T
---@return T
local function identity(value) return value end
---@param words string[]
return function(words)
  local same = map(words, identity) --$ type same string[]
end
