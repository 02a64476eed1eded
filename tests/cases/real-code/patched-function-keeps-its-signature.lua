--$ # A function that replaces one of a module leaves its annotated signature in force.
local hover = editor.buffer.hover
editor.buffer.hover = function() return hover({ width = 1 }) end
hover("wide") --$ diag param-type-mismatch
--$ file library/editor.lua
editor = {}
editor.buffer = require("buffer")
--$ file library/buffer.lua
local M = {}
---@param options? { width: integer }
function M.hover(options) return options end
return M
--$ file .luarc.json
{ "workspace.library": ["library"] }
