--$ # A misspelt member is found in returned constructors, re-exports and aliases.
local literal = require("literal")
local facade = require("facade")
local alias = literal

literal.start()
literal.strat() --$ diag undefined-field
alias.strat() --$ diag undefined-field
facade.engine.start()
facade.engine.strat() --$ diag undefined-field
require("literal").strat() --$ diag undefined-field
print(string.fromat("a"), table.conact({})) --$ diag undefined-field
if literal.optional then literal.optional() end
local _ = literal.optional and literal.optional()
if type(literal.other) == "function" then literal.other() end
--$ file literal.lua
local function start() end
return { start = start }
--$ file facade.lua
local M = {}
M.engine = require("literal")
function M.restart() M.restrat() end --$ diag undefined-field
return M
