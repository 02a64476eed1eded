--$ # Self-assignment under @deprecated also works on a plain module reached through require.
local text = require("text")
text.pad("a") --$ diag deprecated ;; hover pad Use string.format.
--$ file text.lua
local M = {}
function M.pad(text) return text end
return M
--$ file policy.lua
local text = require("text")
---@deprecated Use string.format.
text.pad = text.pad
