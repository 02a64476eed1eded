--$ # Tests take members off an enum, and a member of one enum is none of another.
---@enum Level
local Level = { Low = 1, Mid = 2, High = 3 }
---@enum Axis
local Axis = { X = 1, Y = 2 }

---@param level Level.High
local function alarm(level) end
---@param level Exclude<Level, Level.Low>
local function warn(level) end

---@param level Level
return function(level)
  warn(Level.Mid)
  warn(Level.Low) --$ diag param-type-mismatch
  if level == 3 then alarm(level) end
  if level == 7 then return end --$ diag impossible-comparison
  if level == Level.Low then return end
  alarm(level) --$ diag param-type-mismatch
  warn(level)
  if level == Level.Mid then return end
  alarm(level)
end
