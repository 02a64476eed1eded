--$ # A module is open if it is merged into, handed on, or extended through `rawset`, but not for being read with a key.
require("merged").extra()
require("raw").extra()
require("read").extra() --$ diag undefined-field
require("nested").tools.extra()
require("either").only_here()
--$ file merged.lua
local M = { own = print }
for name, action in pairs(string) do M[name] = action end
return M
--$ file raw.lua
local M = { own = print }
rawset(M, os.getenv("NAME") or "extra", print)
return M
--$ file read.lua
local M = {}
function M.run(name) return M[name] end
return M
--$ file nested.lua
return { tools = {} }
--$ file either.lua
if os.getenv("A") then return { only_here = print } end
return { only_there = print }
