---A running host, with the client that talks to it.
local async = require("lcats.async")
local compat = require("lcats.compat")
local installed = require("lcats.installed")
local trust = require("lcats.trust")

---What a server is for. With neither field, it is for all lone files.
---@class lcats.Scope
---@field root? string
---@field unnamed_buffer? integer

---@class lcats.Server
---@field id integer
---@field scope lcats.Scope
---@field config lcats.Config
---@field lsp_config vim.lsp.ClientConfig
---@field is_stopped boolean
---@field private workspace_plugins table<string, true> The paths for which the host has asked for trust.
---@field private sent? table The state that the host has.
---@field private pending table<function, true> What takes the answer of each open request.
local Server = {}
Server.__index = Server

local running = {} ---@type lcats.Server[]
local server_count = 0

---@param scope lcats.Scope
---@param config lcats.Config
---@param lsp_config vim.lsp.ClientConfig
---@return lcats.Server
function Server.new(scope, config, lsp_config)
  server_count = server_count + 1
  local server = setmetatable({
    id = server_count,
    scope = scope,
    config = config,
    lsp_config = lsp_config,
    is_stopped = false,
    workspace_plugins = {},
    pending = {},
  }, Server)
  table.insert(running, server)
  return server
end

---@return lcats.Server[]
function Server.all()
  return vim.tbl_filter(function(server)
    local client = server:client()
    return client ~= nil and not client.rpc.is_closing()
  end, running)
end

---@param matches fun(server: lcats.Server): boolean
---@return lcats.Server?
function Server.find(matches)
  return vim.iter(Server.all()):find(matches)
end

---@param buf integer
---@return lcats.Server?
function Server.of_buffer(buf)
  return Server.find(function(server)
    return vim.list_contains(server:buffers(), buf)
  end)
end

---@param scope lcats.Scope
---@return lcats.Server?
function Server.of_scope(scope)
  return Server.find(function(server)
    return vim.deep_equal(server.scope, scope)
  end)
end

---@param client_id integer
---@return lcats.Server?
function Server.of_client(client_id)
  return Server.find(function(server)
    return server:client() == vim.lsp.get_client_by_id(client_id)
  end)
end

---@return vim.lsp.Client?
function Server:client()
  return vim.iter(vim.lsp.get_clients({ name = "lcats", _uninitialized = true })):find(function(client)
    return client.config == self.lsp_config and client.config.init_options.neovim.id == self.id
  end)
end

---@return integer[]
function Server:buffers()
  local client = self:client()
  return client and vim.tbl_keys(client.attached_buffers) or {}
end

---A list in the host's `capabilities.experimental`.
---@param name "methods"|"codes"
---@return string[]
function Server:declared(name)
  return vim.tbl_get(self:client() or {}, "server_capabilities", "experimental", name) or {}
end

---The unsaved text of every buffer reaches the host first.
---@async
---@param method string
---@param params table
---@param patience_ms? integer
---@return any result
---@return string? failure
function Server:request(method, params, patience_ms)
  local client = self:client()
  local answer
  local result, failure = async.await(function(done)
    answer = done
    self.pending[answer] = true
    if patience_ms then
      vim.defer_fn(function()
        done(nil, "The host does not answer.")
      end, patience_ms)
    end
    async.run(function()
      async.wait_until(function()
        return self.is_stopped or not client or client.initialized == true
      end)
      local function on_answer(refusal, value)
        done(value, refusal and refusal.message)
      end
      if self.is_stopped or not client or not compat.request(client, method, params, on_answer) then
        done(nil, "The host has stopped.")
      end
    end)
  end)
  self.pending[answer] = nil
  return result ~= vim.NIL and result or nil, failure
end

---@return string?
local function rpc_address()
  if vim.v.servername ~= "" then
    return vim.v.servername
  end
  local is_listening, address = pcall(vim.fn.serverstart)
  return is_listening and address or nil
end

---What the host needs to know of the editor; `EditorState` on its side.
---@return table
function Server:take_state()
  local layers, trusted = {}, {}
  for _, layer in ipairs(self.config.layers) do
    local prefix = layer.prefix .. "settings."
    table.insert(layers, { source = layer.source, prefix = prefix, settings = layer.options.settings })
  end
  for path in vim.spairs(self.workspace_plugins) do
    local content = trust.read(path, false)
    trusted[#trusted + 1] = content and { path = path, content = vim.base64.encode(content) }
  end
  self.sent = {
    id = self.id,
    address = rpc_address(),
    runtime = vim.env.VIMRUNTIME,
    plugins = installed.folders(),
    layers = layers,
    resolvesRequire = self.config.resolve_require ~= nil,
    trusted = trusted,
    unnamedBuffer = self.scope.unnamed_buffer,
  }
  return self.sent
end

---Loading a plugin only moves it in the list, which is not worth a new analysis.
---@param state table
---@return table
local function comparable(state)
  return vim.tbl_extend("force", state, { plugins = vim.fn.sort(state.plugins) })
end

---Tells the host what has changed in the editor.
---@param is_forced? boolean Whether to have it analyse again in any case.
function Server:sync(is_forced)
  local before, state = self.sent, self:take_state()
  if is_forced or not before or not vim.deep_equal(comparable(before), comparable(state)) then
    async.run(function()
      self:request("lcats/configure", state)
    end)
  end
end

---@param path string A workspace plugin.
function Server:ask_trust(path)
  self.workspace_plugins[path] = true
  trust.read(path, true)
  self:sync()
end

---Marks the server as gone, and fails its open requests. Safe in a fast event.
function Server:forget()
  self.is_stopped = true
  running = vim.tbl_filter(function(server)
    return server ~= self
  end, running)
  for answer in pairs(self.pending) do
    answer(nil, "The host has stopped.")
  end
end

---By a signal, since a busy host would not hear a request, and no host has anything to save.
function Server:stop()
  local client = self:client()
  self:forget()
  if client then
    client:stop(true)
  end
end

return Server
