---Keeps the running servers in step with the editor.
local Server = require("lcats.server")
local attach = require("lcats.attach")
local configs = require("lcats.config")
local messages = require("lcats.messages")
local roots = require("lcats.root")
local status = require("lcats.status")
local trust = require("lcats.trust")

local M = {}

---A plugin manager loads many plugins in a row.
local PLUGINS_SETTLE_MS = 50

local is_listening, is_sync_due = false, false
---The name that each buffer had when it got its server.
local attached_names = {} ---@type table<integer, string>

local function sync_soon()
  if is_sync_due then
    return
  end
  is_sync_due = true
  vim.defer_fn(function()
    is_sync_due = false
    for _, server in ipairs(Server.all()) do
      server:sync()
    end
  end, PLUGINS_SETTLE_MS)
end

---@param server lcats.Server
---@param may_prompt boolean
local function reload_config(server, may_prompt)
  local before = server.config
  server.config = configs.of_root(server.scope.root, may_prompt)
  if server.config.node ~= before.node then
    attach.replace({ server })
  else
    server:sync(server.config.resolve_require ~= before.resolve_require)
  end
end

---@param event { file: string, match: string }
local function on_settings_saved(event)
  local folder = vim.uv.fs_realpath(vim.fs.dirname(event.match))
  for _, server in ipairs(Server.all()) do
    if server.scope.root and vim.uv.fs_realpath(server.scope.root) == folder then
      reload_config(server, true)
    end
    -- A new settings file makes a new root.
    vim.tbl_map(attach.reconsider, server:buffers())
  end
end

---@param server lcats.Server
---@param buf integer
local function on_attach(server, buf)
  local client = assert(server:client())
  if server.scope.unnamed_buffer then
    require("lcats.unnamed").restrict(client)
  end
  attached_names[buf] = vim.api.nvim_buf_get_name(buf)
  if server.config.on_attach then
    local is_ok, cause = pcall(server.config.on_attach, client, buf)
    if not is_ok then
      messages.warn_once("`on_attach` failed: " .. tostring(cause))
    end
  end
end

---@param event { event: string, buf: integer }
local function on_buffer_changed(event)
  local name = attached_names[event.buf]
  if name and (event.event == "FileType" or vim.api.nvim_buf_get_name(event.buf) ~= name) then
    attach.reconsider(event.buf)
  end
end

---@param server lcats.Server
local function on_detach(server)
  vim.schedule(function()
    if server.scope.unnamed_buffer and #server:buffers() == 0 then
      server:stop()
    end
  end)
end

---@param events string|string[]
---@param pattern string|string[]|nil
---@param callback fun(event: table)
local function on(events, pattern, callback)
  local group = vim.api.nvim_create_augroup("lcats.servers", { clear = false })
  vim.api.nvim_create_autocmd(events, { group = group, pattern = pattern, callback = callback })
end

---@param name string An LSP event.
---@param callback fun(server: lcats.Server, event: table)
local function on_client_event(name, callback)
  on(name, nil, function(event)
    local server = Server.of_client(event.data.client_id)
    if server then
      callback(server, event)
    end
  end)
end

function M.listen()
  if is_listening then
    return
  end
  is_listening = true
  on_client_event("LspAttach", function(server, event)
    on_attach(server, event.buf)
  end)
  on_client_event("LspDetach", on_detach)
  on_client_event("LspProgress", function(_, event)
    status.on_progress(event.data.client_id, event.data.params)
  end)
  -- The first `:write NAME` names a buffer without BufFilePost, and deletes the buffer's own autocommands.
  on({ "BufFilePost", "BufWritePost", "FileType" }, nil, on_buffer_changed)
  on("BufWritePost", roots.SETTINGS_FILES, vim.schedule_wrap(on_settings_saved))
  -- No one event tells of a new plugin: `:packadd` sets no option, and a clone may come from a shell.
  on("OptionSet", { "runtimepath", "packpath" }, sync_soon)
  on({ "SourcePost", "FocusGained" }, nil, sync_soon)
  on({ "BufEnter", "BufWritePost" }, "*.lua", sync_soon)
  on("User", { "LazyInstall", "LazyReload", "LazyClean" }, sync_soon)
  on("VimLeavePre", nil, attach.stop)
  trust.on_change("servers", function()
    for _, server in ipairs(Server.all()) do
      reload_config(server, false)
    end
  end)
end

return M
