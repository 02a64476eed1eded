--$ # A declared type of a global or of a module's field holds in other files.
local state = require("state")
Limit = "many" --$ diag assign-type-mismatch
_G.Limit = false --$ diag assign-type-mismatch
state.names = { 1 } --$ diag assign-type-mismatch
state.loose = "anything"
state.current = { id = 1 }
local current = state.current --$ type current { id: integer }
--$ file state.lua
---@type integer
Limit = 1
local M = { loose = 1 }
---@type string[]
M.names = {}
---@type { id: integer }?
M.current = nil
return M
