--$ # A constructor handed to `setmetatable` need not be complete, but what it gives must have the right type.
---@class Timer
---@field seconds number
---@field on_end? fun(late: boolean)
local Timer = {}
Timer.__index = Timer

---@return Timer
function Timer.empty() return setmetatable({}, Timer) end
---@return Timer
function Timer.wrong() return setmetatable({ seconds = "one" }, Timer) end --$ diag *
---@return Timer
function Timer.hooked()
  return setmetatable({ seconds = 1, on_end = function(late) end }, Timer) --$ type late boolean
end
function Timer.stepwise()
  local self = setmetatable({}, Timer)
  self.seconds = "one" --$ diag assign-type-mismatch
  return self
end
local made = Timer.stepwise() --$ type made Timer
