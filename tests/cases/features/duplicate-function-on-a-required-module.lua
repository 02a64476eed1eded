--$ # Defining a function that a required module has already is a duplicate.
local M = require("shared")
function M.open() end --$ diag duplicate-set-field
--$ file shared.lua
local M = {}
function M.open() end --$ allow duplicate-set-field
return M
