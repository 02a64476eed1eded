--$ # `@readonly` allows the declaring assignment and no other.
---@class Config
local Config = {}
---@readonly
Config.version = 1
Config.name = "a"

---@readonly
local limit = 10
limit = 11 --$ diag read-only

---@param config Config
return function(config)
  config.version = 2 --$ diag read-only
  config.name = "b"
  print(config.version, limit)
end
