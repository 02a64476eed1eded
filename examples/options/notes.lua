---@class notes.Window
---@field border "none"|"single"|"rounded"
---@field size { width: number, height: number } Shares of the screen.

---@class notes.Config
---@field folder string Where notes are kept.
---@field extensions string[]
---@field window notes.Window
---@field on_open fun(path: string, is_new: boolean)

---@type notes.Config
local defaults = {
  folder = "~/notes",
  extensions = { "md" },
  window = { border = "single", size = { width = 0.8, height = 0.6 } },
  on_open = function() end,
}

---@param value any
---@return TypeGuard<table>
local function is_record(value)
  return type(value) == "table" and value[1] == nil
end

---Lays `changes` over `base`. Records merge; lists and all else replace.
---@generic T: table
---@param base T
---@param changes DeepPartial<T>
---@return T
local function merge(base, changes)
  local merged = {}
  for key, value in pairs(base) do
    merged[key] = value
  end
  for key, value in pairs(changes) do
    local old = merged[key]
    merged[key] = is_record(old) and merge(old, value) or value
  end
  return merged
end

local M = {}

---Complete at every depth, whatever the user has left out.
---@type notes.Config
M.config = defaults

---@param opts? DeepPartial<notes.Config>
function M.setup(opts)
  M.config = merge(defaults, opts or {})
end

---@param name string
function M.open(name)
  local config = M.config
  config.on_open(("%s/%s.%s"):format(config.folder, name, config.extensions[1]), true)
end

return M
