--$ # Names that are only written, or only used by unused code, are unused; annotations and closures count as use.
local written = 1 --$ diag unused-local
written = 2 --$ diag unused-local
local filled = {} --$ diag unused-local
filled.size = 1 --$ allow unused-local
---@class Kept
local Kept = {}

local function loops() return loops() end --$ diag unused-function ;; allow unused-local
for index, value in ipairs({}) do print(value) end --$ diag unused-local

local captured = 1
local M = {}
function M:method() return function() return captured end end
return M
--$ file .luarc.json
{ "diagnostics.groupSeverity": { "unused": "Warning" } }
