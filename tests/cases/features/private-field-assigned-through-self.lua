--$ # `@private` above `self.x = ...` in a constructor hides the field, as above `Class.x = ...`.
---@class Vault
local Vault = {}
Vault.__index = Vault
function Vault.new()
  local self = setmetatable({}, Vault)
  ---@private
  self.code = 1
  return self
end
function Vault:init()
  ---@private
  self.pin = 1
end
return Vault
--$ file user.lua
local vault = require("main").new()
print(vault.code) --$ diag invisible
print(vault.pin) --$ diag invisible
