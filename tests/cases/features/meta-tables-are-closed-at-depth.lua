--$ # Every table of a `@meta` file is closed, for reading as for calling, and takes additions from the workspace.
host.window.open()
host.window.opne() --$ diag undefined-field
host.windwo.open() --$ diag undefined-field
print(host.limits.wdith + 1) --$ diag undefined-field
function host.window.mine() end
host.window.mine()
local window = host.window
window.clsoe() --$ diag undefined-field
--$ file host.lua
---@meta
host = { limits = { width = 1 } }
host.window = {}
function host.window.open() end
function host.window.close() end
