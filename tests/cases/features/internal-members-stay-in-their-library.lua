--$ # `@internal` members and `(internal)` types of a library are out of reach for the workspace.
local lib = require("lib")
lib.open()
lib.reset() --$ diag invisible

local M = {}
---@internal
function M.own() end
M.own()
--$ file .vendor/lib.lua
local M = {}
function M.open() end
---@internal
function M.reset() end
return M
--$ file .luarc.json
{ "workspace.library": [".vendor"] }
