---Starts hosts, and starts them again when they crash.
local Server = require("lcats.server")
local compat = require("lcats.compat")
local configs = require("lcats.config")
local launcher = require("lcats.launcher")
local messages = require("lcats.messages")
local nodes = require("lcats.node")
local status = require("lcats.status")

local M = {}

local MAX_RESTARTS = 3
---Crashes that are further apart than this are not one fault that repeats.
local CRASH_MEMORY_MS = 3 * 60 * 1000
local SIGTERM = 15

---Neovim asks for inlay hints only once the user enables them, so a second switch would be in the way.
local DEFAULT_SETTINGS = { Lua = { hint = { enable = true } } }

---When the hosts of each scope crashed.
local crashes = {} ---@type table<string|integer, integer[]>

---@param scope lcats.Scope
---@return string|integer
local function key_of(scope)
  return scope.root or scope.unnamed_buffer or ""
end

---@param scope lcats.Scope
---@return boolean
local function has_given_up(scope)
  return #(crashes[key_of(scope)] or {}) > MAX_RESTARTS
end

---@param server lcats.Server
---@param buffers integer[]
local function recover(server, buffers)
  local now, key = vim.uv.now(), key_of(server.scope)
  crashes[key] = vim.tbl_filter(function(time)
    return now - time < CRASH_MEMORY_MS
  end, crashes[key] or {})
  table.insert(crashes[key], now)
  if has_given_up(server.scope) then
    status.set_activity("failed")
    messages.warn_once("The host keeps crashing. See :Lcats log")
    return
  end
  for _, buf in ipairs(vim.tbl_filter(vim.api.nvim_buf_is_loaded, buffers)) do
    M.obtain(server.scope, server.config, buf)
  end
end

---Safe in a fast event.
---@param server lcats.Server
---@param code integer
---@param signal integer
local function on_exit(server, code, signal)
  local client, buffers = server:client(), server:buffers()
  local has_crashed = not server.is_stopped and signal ~= SIGTERM and (code ~= 0 or signal ~= 0)
  server:forget()
  vim.schedule(function()
    if client then
      -- Neovim leaves those of the files that are not open.
      vim.diagnostic.reset(vim.lsp.diagnostic.get_namespace(client.id, false))
    end
    if has_crashed and vim.v.exiting == vim.NIL then
      messages.log(("The host ended with status %d and signal %d."):format(code, signal))
      recover(server, buffers)
    end
  end)
end

---@param server lcats.Server
---@param dispatchers vim.lsp.rpc.Dispatchers
---@return vim.lsp.rpc.Dispatchers
local function intercepted(server, dispatchers)
  return vim.tbl_extend("force", dispatchers, {
    notification = function(method, params)
      if method == "lcats/askTrust" then
        return server:ask_trust(params.path)
      elseif method == "window/showMessage" then
        return messages.relay(params)
      end
      return dispatchers.notification(method, params)
    end,
    on_exit = function(code, signal)
      on_exit(server, code, signal)
      -- Neovim would add a long message of its own to every crash.
      dispatchers.on_exit(0, SIGTERM)
    end,
  })
end

---@param scope lcats.Scope
---@param config lcats.Config
---@param dispatchers vim.lsp.rpc.Dispatchers
---@param lsp_config vim.lsp.ClientConfig
---@return vim.lsp.rpc.PublicClient
local function spawn(scope, config, dispatchers, lsp_config)
  require("lcats.events").listen()
  local server = Server.new(scope, config, lsp_config)
  -- With the settings at hand, the host does not wait to ask for them.
  lsp_config.init_options = vim.tbl_extend("force", lsp_config.init_options or {}, {
    neovim = server:take_state(),
    settings = lsp_config.settings,
  })
  return vim.lsp.rpc.start(launcher.command(config.node), intercepted(server, dispatchers), {
    cwd = nodes.neutral_folder(),
    -- Node would read those certificates at start-up, and lcats makes no connection.
    env = vim.tbl_extend("keep", lsp_config.cmd_env or {}, { NODE_EXTRA_CA_CERTS = "" }),
  })
end

---Runs the host of a client that Neovim starts by itself.
---@param dispatchers vim.lsp.rpc.Dispatchers
---@param lsp_config vim.lsp.ClientConfig
---@return vim.lsp.rpc.PublicClient
function M.adopt(dispatchers, lsp_config)
  local root = lsp_config.root_dir
  return spawn({ root = root }, configs.of_root(root, true), dispatchers, lsp_config)
end

---@param scope lcats.Scope
---@param config lcats.Config
---@return vim.lsp.ClientConfig
local function client_config(scope, config)
  local lsp_config = vim.tbl_deep_extend(
    "force",
    { capabilities = vim.lsp.protocol.make_client_capabilities(), settings = vim.deepcopy(DEFAULT_SETTINGS) },
    compat.user_config(),
    scope.unnamed_buffer and require("lcats.unnamed").client_config(scope.unnamed_buffer) or {}
  )
  lsp_config.name = "lcats"
  lsp_config.root_dir = scope.root
  lsp_config.cmd = function(dispatchers)
    return spawn(scope, config, dispatchers, lsp_config)
  end
  return lsp_config
end

---The scope's server, which is started if need be. `launcher.prepare` must have succeeded.
---@param scope lcats.Scope
---@param config lcats.Config
---@param buf? integer A buffer to attach.
---@return lcats.Server?
function M.obtain(scope, config, buf)
  local server = Server.of_scope(scope)
  local client = server and server:client()
  if client and buf then
    vim.lsp.buf_attach_client(buf, client.id)
  elseif not client and has_given_up(scope) then
    status.set_activity("failed")
  elseif not client then
    compat.start_client(client_config(scope, config), buf)
  end
  return Server.of_scope(scope)
end

function M.forget_crashes()
  crashes = {}
end

return M
