--$ # `async` is seen on fields, methods, required functions and function types.
local net = require("net")

---@param fetch async fun()
---@param client Client
local function blocking(fetch, client)
  fetch() --$ diag await-in-sync
  net.get() --$ diag await-in-sync
  client:send() --$ diag await-in-sync
  pcall(net.get) --$ diag await-in-sync
  net.spawn(function() net.get() end)
  coroutine.wrap(net.get)()
end
net.get()
--$ file net.lua
local M = {}
---@async
function M.get() end
---@param job async fun()
function M.spawn(job) end
---@class Client
---@field send async fun(self: Client)
return M
--$ file .luarc.json
{ "diagnostics.groupFileStatus": { "await": "Any" } }
