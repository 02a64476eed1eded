--$ # Calls are checked in the branch for the release in use. Only the branch for older ones may follow other signatures.
if vim.fn.has("nvim-0.8") == 1 then
  vim.group({}, {}) --$ diag param-type-mismatch
  vim.group("a") --$ diag missing-parameter
else
  vim.group("a")
end
--$ file library/vim.lua
---@meta
vim = { fn = {} }
---@param feature string
---@return 0|1
function vim.fn.has(feature) end
---@param name string
---@param options table
function vim.group(name, options) end
--$ file .luarc.json
{ "workspace.library": ["library"] }
