--$ # A member for other Lua versions is deprecated; `>` and `<` include their version.
Api.old() --$ diag deprecated
Api.jit() --$ diag deprecated
Api.future() --$ diag deprecated
Api.since()
Api.upto()
Api.loose()
--$ file api.lua
---@meta
Api = {}
---@version 5.1, 5.2
function Api.old() end
---@version JIT
function Api.jit() end
---@version >5.4
function Api.future() end
---@version >5.3
function Api.since() end
---@version <5.3
function Api.upto() end
---@version > Lua 5.1
function Api.loose() end
--$ file .luarc.json
{ "runtime.version": "Lua 5.3" }
