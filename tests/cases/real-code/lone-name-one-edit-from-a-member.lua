--$ # A name that is written nowhere else and is one edit from a member is a slip, however short.
host.cmdq("a") --$ diag undefined-field
print(host.apii.buffer) --$ diag undefined-field
print(host.lg.levels) --$ diag undefined-field
host.loaded_on_demand.run()
--$ file library/host.lua
host = setmetatable({}, { __index = function(_, name) return require("host." .. name) end })
host.api = { buffer = 1 }
host.log = { levels = {} }
function host.cmd(text) print(text) end
--$ file .luarc.json
{ "workspace.library": ["library"] }
