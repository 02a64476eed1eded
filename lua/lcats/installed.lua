---The plugins of this Neovim, loaded or not.
local files = require("lcats.files")

local M = {}

---@param folders string[]
local function add_packages(folders)
  for _, site in ipairs(vim.opt.packpath:get()) do
    for _, package in ipairs(files.children(site .. "/pack")) do
      vim.list_extend(folders, files.children(package .. "/start"))
      vim.list_extend(folders, files.children(package .. "/opt"))
    end
  end
end

---@param folders string[]
local function add_lazy_plugins(folders)
  local lazy = package.loaded["lazy"]
  local is_ok, plugins = pcall(function()
    return lazy and lazy.plugins()
  end)
  for _, plugin in ipairs(is_ok and plugins or {}) do
    table.insert(folders, plugin.dir)
  end
end

---rocks.nvim keeps the modules of all its plugins in one folder, away from 'runtimepath'.
---@return string?
local function rock_modules()
  local options = vim.g.rocks_nvim
  local tree = type(options) == "table" and options.rocks_path
  return type(tree) == "string" and files.absolute(tree) .. "/share/lua/5.1" or nil
end

---The folders that have Lua modules, in the order in which `require` would search them. vim.pack's are packages.
---@return string[]
function M.folders()
  local folders = vim.api.nvim_list_runtime_paths()
  add_lazy_plugins(folders)
  add_packages(folders)
  local found, seen = {}, {}
  for _, folder in ipairs(vim.tbl_map(files.absolute, folders)) do
    if not seen[folder] and files.exists(folder .. "/lua") then
      seen[folder] = true
      table.insert(found, folder)
    end
  end
  found[#found + 1] = rock_modules()
  return found
end

return M
