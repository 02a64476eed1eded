--$ # The arguments in a pack need to fit only one overload of the function that they are forwarded to.
---@generic A, R
---@param action fun(...: A...): R...
---@param ... A...
---@return R...
local function call(action, ...) return action(...) end
---@overload fun(value: string): integer
---@overload fun(value: integer): string
local function flip(value) end
local flipped = call(flip, 1)
