--$ file .luarc.json
{ "workspace.library": [".host"] }
--$ file .host/vim.lua
---@meta
vim = { api = {}, fn = {} }
function vim.fn.has(feature) end
---@param window integer
function vim.api.set_width(window) end
---@deprecated
function vim.api.old_width() end
--$ file plugin.lua
local is_new = vim.fn.has("nvim-0.99") == 1
if is_new then
  vim.api.resize(1)
  vim.api.set_widht(1) --$ diag undefined-field
else
  vim.api.set_width({ window = 1 })
  vim.api.old_width()
end
vim.api.resize(1) --$ diag undefined-field
vim.api.old_width() --$ diag deprecated
