--$ # Backticks round anything but a type parameter are a completion snippet, alone or in a union.
LEFT, RIGHT = 1, 2
---@alias Direction `LEFT`|`RIGHT`
---@param direction Direction|string[]
local function turn(direction) end
turn(LEFT)
turn(3)
turn({ "a" })
