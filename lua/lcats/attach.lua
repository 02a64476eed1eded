---Gives each Lua buffer the server that it belongs to.
local Server = require("lcats.server")
local async = require("lcats.async")
local compat = require("lcats.compat")
local configs = require("lcats.config")
local files = require("lcats.files")
local host = require("lcats.host")
local launcher = require("lcats.launcher")
local messages = require("lcats.messages")
local roots = require("lcats.root")
local trust = require("lcats.trust")

local M = {}

---A busy host must not keep another project's file waiting for long.
local LIBRARY_PATIENCE_MS = 3000

---Set by `:Lcats stop`.
local is_suspended = false

---@param buf integer
---@return boolean
local function is_lua(buf)
  return vim.api.nvim_buf_is_loaded(buf) and vim.bo[buf].filetype == "lua"
end

---Previews, floats and other plugins' URLs get a server only on request.
---@param buf integer
---@return boolean
local function is_ordinary(buf)
  return is_lua(buf)
    and vim.bo[buf].buftype == ""
    and (vim.api.nvim_buf_get_name(buf) == "" or files.of_buffer(buf) ~= nil)
end

---@param buf integer
---@return lcats.Scope
function M.own_scope(buf)
  if vim.api.nvim_buf_get_name(buf) == "" then
    return { unnamed_buffer = buf }
  end
  local path = files.of_buffer(buf)
  return { root = path and roots.find(path) }
end

---The running server that has the file in a library. That of the buffer from which the user came is asked first.
---@async
---@param buf integer
---@return lcats.Server?
local function library_user(buf)
  local params = { uri = vim.uri_from_bufnr(buf) }
  local candidates = Server.all()
  local previous = Server.of_buffer(buf) or Server.of_buffer(vim.fn.bufnr("#"))
  if previous then
    table.insert(candidates, 1, previous)
  end
  for _, server in ipairs(candidates) do
    if not server.scope.unnamed_buffer and server:request("lcats/isLibrary", params, LIBRARY_PATIENCE_MS) then
      return server
    end
  end
  return nil
end

---Detaches the buffer from every server but the scope's, and stops one that this leaves idle.
---@param buf integer
---@param scope? lcats.Scope
local function leave_others(buf, scope)
  for _, server in ipairs(Server.all()) do
    local client = server:client()
    if client and client.attached_buffers[buf] and not vim.deep_equal(server.scope, scope) then
      vim.lsp.buf_detach_client(buf, client.id)
      if #server:buffers() == 0 then
        server:stop()
      end
    end
  end
end

---The scope's server, started if need be. Where there is none, the user has been told why.
---@async
---@param scope lcats.Scope
---@param buf? integer A buffer to attach.
---@return lcats.Server?
function M.serve(scope, buf)
  local server = Server.of_scope(scope)
  local config = server and server.config or configs.of_root(scope.root, true)
  if not server and not launcher.prepare(config.node) then
    return nil
  end
  if buf then
    if is_suspended or not is_lua(buf) then
      return nil
    end
    leave_others(buf, scope)
  end
  return host.obtain(scope, config, buf)
end

local function try_afresh()
  is_suspended = false
  messages.forget()
  host.forget_crashes()
  launcher.allow_building()
end

---As `serve`, for a command: that ends a `:Lcats stop`, and is told again of a fault that it meets.
---@async
---@param scope lcats.Scope
---@param buf? integer
---@return lcats.Server?
function M.serve_on_request(scope, buf)
  if not Server.of_scope(scope) then
    try_afresh()
  end
  return M.serve(scope, buf)
end

---@async
---@param buf integer
---@param is_wanted boolean Whether to attach whatever `autostart` says.
local function place(buf, is_wanted)
  -- The command that opens the buffer ends first: it may still set options, and a prompt would disturb it.
  async.sleep(0)
  if is_suspended or not (is_ordinary(buf) or (is_wanted and is_lua(buf))) then
    return
  end
  local scope = M.own_scope(buf)
  local is_project = scope.unnamed_buffer or roots.is_working_in(scope.root) or (scope.root and Server.of_scope(scope))
  local user = not is_project and library_user(buf)
  if user then
    M.serve(user.scope, buf)
  elseif is_wanted or Server.of_scope(scope) or configs.of_root(scope.root, configs.global().autostart).autostart then
    M.serve(scope, buf)
  end
end

---@param buf integer
---@param is_wanted boolean
local function place_soon(buf, is_wanted)
  async.run(function()
    place(buf, is_wanted)
  end)
end

---@param buf integer
function M.on_filetype(buf)
  if not compat.is_enabled() then
    place_soon(buf, false)
  end
end

---For `vim.lsp.enable("lcats")`, which stands in for `autostart`.
---@param buf integer
function M.on_enabled(buf)
  if is_ordinary(buf) then
    place_soon(buf, true)
  end
end

---For an attached buffer whose name, filetype or root may have changed.
---@param buf integer
function M.reconsider(buf)
  if not is_lua(buf) then
    leave_others(buf, nil)
  elseif Server.of_buffer(buf) then
    place_soon(buf, true)
  end
end

local function resume()
  try_afresh()
  trust.forget_refusals()
  for _, buf in ipairs(vim.tbl_filter(is_ordinary, vim.api.nvim_list_bufs())) do
    place_soon(buf, compat.is_enabled())
  end
end

---Also gives a library file the server of its own root.
---@param buf integer
function M.start(buf)
  resume()
  if is_lua(buf) then
    async.run(function()
      M.serve(M.own_scope(buf), buf)
    end)
  end
end

function M.stop()
  is_suspended = true
  for _, server in ipairs(Server.all()) do
    server:stop()
  end
end

---@param servers lcats.Server[]
function M.replace(servers)
  for _, server in ipairs(servers) do
    local buffers = server:buffers()
    server:stop()
    async.run(function()
      for _, buf in ipairs(buffers) do
        M.serve(server.scope, buf)
      end
    end)
  end
end

function M.restart()
  local servers = Server.all()
  resume()
  M.replace(servers)
end

return M
