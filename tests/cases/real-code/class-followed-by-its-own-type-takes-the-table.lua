--$ # `@class X` directly followed by `@type X` still declares the class on the table, whose fields it gets.
---@class LogConfig
---@type LogConfig
local defaults = { plugin = "name", levels = { 1, 2 } }

---@param config LogConfig
local function new(config)
  return config.levels[1], config.plugin
end
return new(defaults)
