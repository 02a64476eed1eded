--$ # `DeepPartial` works through aliases, unions with `false`, optional fields and generic classes.
---@alias Keys { open: string, close: string }
---@class Limit<T>
---@field low T
---@field high T
---@class Config
---@field keys Keys|false
---@field limit? Limit<integer>
---@field position [integer, integer]
---@field level Level
---@enum Level
local Level = { Low = 1 }

---@param options DeepPartial<Config>
local function setup(options)
  local level = options.level --$ type level Level?
end
setup({ keys = false })
setup({ keys = { open = "o" }, limit = { low = 1 }, position = { 1, 2 }, level = Level.Low })
setup({ limit = { low = "a" } }) --$ diag assign-type-mismatch
setup({ keys = true }) --$ diag assign-type-mismatch
setup({ level = 5 }) --$ diag assign-type-mismatch
