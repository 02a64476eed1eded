---The project that a subcommand is about.
local Server = require("lcats.server")
local attach = require("lcats.attach")
local files = require("lcats.files")
local messages = require("lcats.messages")
local roots = require("lcats.root")

local M = {}

---That of the current buffer if it holds Lua; otherwise the root around its file or the working directory.
---@return lcats.Scope scope
---@return integer? buf The current buffer, if it holds Lua.
function M.scope()
  local buf = vim.api.nvim_get_current_buf()
  if vim.bo[buf].filetype == "lua" then
    local server = Server.of_buffer(buf)
    return server and server.scope or attach.own_scope(buf), buf
  end
  local path = vim.bo[buf].buftype == "" and files.of_buffer(buf)
  return { root = path and roots.find(path) or roots.find(files.absolute(vim.fn.getcwd())) }, nil
end

---Nothing if the server cannot start or the request fails, which the user is told.
---@async
---@param scope lcats.Scope
---@param buf? integer
---@param method string
---@param params table
---@return lcats.Server? server
---@return any result
function M.request(scope, buf, method, params)
  local server = attach.serve_on_request(scope, buf)
  if not server then
    return nil, nil
  end
  server:sync()
  local result, failure = server:request(method, params)
  if failure then
    messages.warn(failure)
    return nil, nil
  end
  return server, result
end

return M
