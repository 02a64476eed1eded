--$ # References of a module's function reach re-exports, local copies and overrides' callers.
local text = require("text")
local trim = text.trim --$ label use ;; def trim#2 decl
print(require("facade").text.trim("a")) --$ label use ;; refs trim decl use ;; rename trim decl use
print(require("facade")) --$ def facade facade
--$ file text.lua
local M = {}
function M.trim(text) return text end --$ label decl
function M.clean(text) return M.trim(text) end --$ label use
return M
--$ file facade.lua
return { text = require("text") } --$ label facade
