--$ # A closed module table without a metatable cannot be called: `require("x")(opts)` for `require("x").setup(opts)`.
require("plain")() --$ diag call-non-callable
--$ file plain.lua
local M = {}
function M.setup() end
return M
