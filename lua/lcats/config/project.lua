---The `.lcats.lua` of a root.
local layers = require("lcats.config.layer")
local trust = require("lcats.trust")

local M = {}

M.FILE_NAME = ".lcats.lua"

---By path. The file runs once for each content.
local loaded = {} ---@type table<string, { content: string, layer: lcats.Layer }>

---@param root string
---@return string
function M.path(root)
  return vim.fs.joinpath(root, M.FILE_NAME)
end

---@param path string
---@param content string
---@return lcats.Layer
local function evaluate(path, content)
  return layers.new(path, path .. ": ", function()
    local chunk, cause = load(content, "@" .. M.FILE_NAME, "t")
    if not chunk then
      error(cause, 0)
    end
    local given = chunk()
    return type(given) == "function" and given() or given
  end)
end

---Nothing where the file is missing or not trusted.
---@param root string
---@param may_prompt boolean
---@return lcats.Layer?
function M.layer(root, may_prompt)
  local path = M.path(root)
  local content = trust.read(path, may_prompt)
  if not content then
    return nil
  end
  if not loaded[path] or loaded[path].content ~= content then
    loaded[path] = { content = content, layer = evaluate(path, content) }
  end
  return loaded[path].layer
end

return M
