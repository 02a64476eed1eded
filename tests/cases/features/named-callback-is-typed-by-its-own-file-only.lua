--$ # Only the file that defines a function types it by passing it; a call from elsewhere is not held to that.
local handlers = require("handlers")
---@param handler fun(count: integer)
local function on_count(handler) end
on_count(handlers.untouched)
--$ file handlers.lua
local M = {}
function M.untouched(value) return value.anything end --$ type value any
return M
