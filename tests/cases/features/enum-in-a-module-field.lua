--$ # An enum may be a field of a module or of a constructor, and a typed member keeps its type.
local log = require("log")
log.write(log.levels.WARN) --$ def WARN warn ;; offers levels. INFO WARN
log.write(log.levels.WRAN) --$ diag undefined-field
log.write(log.kinds.A) --$ diag param-type-mismatch
local level = log.levels.INFO
level = log.levels.WARN
log.write(level)
--$ file log.lua
local M = {
  ---@enum log.Kind
  kinds = { A = "a" },
}
---@enum log.Level
M.levels = {
  INFO = 1,
  WARN = 2, --$ label warn
}
---@param level log.Level
function M.write(level) end
return M
