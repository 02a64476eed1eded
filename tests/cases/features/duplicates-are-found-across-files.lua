--$ # A function defined twice on one table is a duplicate across files; saving and restoring one is not.
local M = require("shared")
function M.open() end --$ diag duplicate-set-field

local function patch()
  local original = M.close
  M.close = original
end

---@type { run: fun() }
local job = { run = function() end }
job.run = function() end

local keys = { "a", [1] = "b" } --$ diag duplicate-index
--$ file shared.lua
local M = {}
function M.open() end --$ allow duplicate-set-field
function M.close() end
return M
