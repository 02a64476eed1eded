---`:checkhealth lcats`. It builds nothing and asks for no trust.
local Server = require("lcats.server")
local async = require("lcats.async")
local bundle = require("lcats.bundle")
local configs = require("lcats.config")
local files = require("lcats.files")
local host = require("lcats.host")
local nodes = require("lcats.node")
local project = require("lcats.config.project")
local roots = require("lcats.root")

local health = vim.health

local M = {}

local PATIENCE_MS = 15000
local LOG_REMEDY = "Look for the cause in `:Lcats log`, then run `:Lcats restart`."
local LUA_SERVERS = { "lua_ls", "luals", "sumneko_lua", "lua-language-server", "emmylua_ls", "emmylua" }

---@param work async fun(): any, string?
---@return any result
---@return string? failure
local function wait_for(work)
  local is_done, result, failure = false, nil, "There was no answer."
  async.run(function()
    result, failure = work()
    is_done = true
  end)
  vim.wait(PATIENCE_MS, function()
    return is_done
  end, 5)
  return result, failure
end

---@param program string
---@return boolean is_usable
local function check_versions(program)
  health.start("Versions")
  if vim.fn.has("nvim-0.10") == 1 then
    health.ok("Neovim " .. tostring(vim.version()))
  else
    health.error("Neovim is too old.", "Install Neovim 0.10 or later.")
  end
  local node, fault = wait_for(function()
    return nodes.find(program)
  end)
  if node then
    health.ok(("Node %s at %s"):format(node.version, node.path))
  else
    health.error(fault or "", nodes.REMEDY)
  end
  return node ~= nil
end

---@param folder string
---@param program string
---@return string
local function bundle_name(folder, program)
  local succeeded, version = wait_for(function()
    local command = { nodes.locate(program), folder .. "/" .. bundle.LAUNCHER, "--version" }
    return async.system(command, { cwd = nodes.neutral_folder() })
  end)
  return succeeded and "lcats " .. version or "lcats"
end

---@param program string
---@return boolean is_usable
local function check_bundle(program)
  health.start("Bundle")
  local folder = bundle.plugin_folder()
  if not folder then
    health.error(bundle.LAUNCHER .. " is not on 'runtimepath'.", "Install the whole plugin, not only its lua/ folder.")
    return false
  end
  local state = bundle.state(folder)
  local remedy = bundle.has_sources(folder) and "Run `:Lcats build`, which needs npm." or "Install lcats again."
  if state == "fresh" then
    health.ok(("%s is built and up to date in %s"):format(bundle_name(folder, program), folder))
  elseif state == "stale" then
    health.warn("The bundle is stale: the sources in " .. folder .. " have changed.", remedy)
  else
    health.error("The bundle is missing from " .. folder .. ".", remedy)
  end
  return state ~= "missing"
end

---@param layer lcats.Layer
local function check_layer(layer)
  for _, fault in ipairs(layer.faults) do
    health.error(fault, "Correct it, then run `:Lcats restart`. See `:help lcats-options`.")
  end
  for _, key in ipairs(layer.unknown_keys) do
    health.warn(("`%s` is no option."):format(key), "Correct or remove it. See `:help lcats-options`.")
  end
  if #layer.faults + #layer.unknown_keys == 0 then
    health.ok(layer.source .. (next(layer.options) and " is valid." or " sets nothing."))
  end
end

---@param config lcats.Config
local function check_config(config)
  health.start("Configuration")
  vim.tbl_map(check_layer, config.layers)
  local known = {} ---@type table<string, true>
  for _, buf in ipairs(vim.api.nvim_list_bufs()) do
    local path = vim.bo[buf].filetype == "lua" and files.of_buffer(buf)
    local root = path and roots.find(path)
    if root and files.exists(project.path(root)) then
      known[root] = true
    end
  end
  for root in vim.spairs(known) do
    local layer = project.layer(root, false)
    if layer then
      check_layer(layer)
    else
      health.warn(project.path(root) .. " is not trusted, so it is not used.", "Open it, read it, and run `:trust`.")
    end
  end
end

---@param server lcats.Server
---@param label string
local function check_channels(server, label)
  ---@param method string
  ---@return any result
  ---@return string? failure
  local function round_trip(method)
    return wait_for(function()
      return server:request(method, {})
    end)
  end
  local _, lsp_failure = round_trip("lcats/info")
  if lsp_failure then
    return health.error(("%s: LSP fails. %s"):format(label, lsp_failure), LOG_REMEDY)
  end
  local process_id, rpc_failure = round_trip("lcats/ping")
  if process_id == vim.fn.getpid() then
    health.ok(label .. ": LSP and RPC both answer.")
  else
    health.error(("%s: RPC fails. %s"):format(label, rpc_failure or "Another Neovim answers."), "Run `:Lcats restart`.")
  end
end

---@param config lcats.Config
---@param can_start boolean
local function check_clients(config, can_start)
  health.start("Clients")
  local servers = Server.all()
  for _, server in ipairs(servers) do
    local scope = server.scope.root or (server.scope.unnamed_buffer and "an unnamed buffer" or "lone files")
    check_channels(server, ("Client for %s, with %d buffer(s)"):format(scope, #server:buffers()))
  end
  if #servers > 0 then
    return
  end
  health.info("No client is running. Open a Lua file, or run `:Lcats start` in one.")
  local trial = can_start and host.obtain({}, config)
  if trial then
    check_channels(trial, "A trial host")
    trial:stop()
  elseif can_start then
    health.error("The host does not start.", LOG_REMEDY)
  end
end

---@param client vim.lsp.Client
---@return boolean
local function is_lua_server(client)
  local command = client.config.cmd
  local program = type(command) == "table" and vim.fn.fnamemodify(command[1], ":t:r")
  return vim.list_contains(LUA_SERVERS, client.name) or vim.list_contains(LUA_SERVERS, program)
end

local function check_rivals()
  health.start("Other Lua servers")
  local rivals = vim.tbl_filter(function(client)
    return is_lua_server(client) and vim.iter(vim.tbl_keys(client.attached_buffers)):find(Server.of_buffer) ~= nil
  end, vim.lsp.get_clients())
  for _, client in ipairs(rivals) do
    health.warn(
      ("%s serves the same buffers, so diagnostics and completions come twice."):format(client.name),
      ("Take %s out of your LSP set-up, and out of what mason enables."):format(client.name)
    )
  end
  if #rivals == 0 then
    health.ok("None shares a buffer with lcats.")
  end
end

function M.check()
  local config = configs.global()
  local has_node, has_bundle = check_versions(config.node), check_bundle(config.node)
  check_config(config)
  check_clients(config, has_node and has_bundle)
  check_rivals()
end

return M
