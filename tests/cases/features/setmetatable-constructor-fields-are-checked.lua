--$ # Fields that a constructor gives to setmetatable(_, Class) must have the declared types (missing ones stay forgiven).
---@class Timer
---@field seconds number
local Timer = {}
Timer.__index = Timer
---@return Timer
function Timer.new() return setmetatable({ seconds = "one" }, Timer) end --$ diag *
