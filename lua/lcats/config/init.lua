---Lays the user's options over the defaults.
local layers = require("lcats.config.layer")
local messages = require("lcats.messages")
local project = require("lcats.config.project")

local M = {}

---The options in force.
---@class lcats.Config
---@field node string
---@field autostart boolean
---@field root? string|fun(path: string): string?
---@field on_attach? fun(client: vim.lsp.Client, buf: integer)
---@field resolve_require? lcats.Resolver
---@field layers lcats.Layer[] The strongest first. The host merges their `settings`.

local stored ---@type any

---@param options any
function M.store(options)
  stored = options
end

---@param project_layer? lcats.Layer
---@return lcats.Config
local function merge(project_layer)
  ---@type lcats.Config
  local config = { node = "node", autostart = true, layers = {} }
  local weakest_first = {
    layers.new("vim.g.lcats", "vim.g.lcats.", vim.g.lcats),
    layers.new("setup()", "setup().", stored),
    project_layer,
  }
  for _, layer in ipairs(weakest_first) do
    config = vim.tbl_extend("force", config, layer.options)
    table.insert(config.layers, 1, layer)
    for _, fault in ipairs(layer.faults) do
      messages.warn_once(fault)
    end
  end
  return config
end

---@return lcats.Config
function M.global()
  return merge(nil)
end

---With the root's `.lcats.lua`, if that is trusted.
---@param root? string
---@param may_prompt boolean
---@return lcats.Config
function M.of_root(root, may_prompt)
  return merge(root and project.layer(root, may_prompt))
end

return M
