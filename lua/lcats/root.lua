---Which folder a file belongs to.
local config = require("lcats.config")
local files = require("lcats.files")
local messages = require("lcats.messages")

local M = {}

M.SETTINGS_FILES = { ".luarc.json", ".luarc.jsonc", ".emmyrc.json", ".emmyrc.lua", ".lcats.lua" }
local TOOL_FILES = { ".hg", ".jj", ".luacheckrc", ".stylua.toml", "stylua.toml", "selene.toml", ".busted" }

---@param folder string
---@param names string[]
---@return boolean
local function holds_any(folder, names)
  return vim.iter(names):any(function(name)
    return files.exists(vim.fs.joinpath(folder, name))
  end)
end

---@param folder string
---@return boolean
local function is_neovim_plugin(folder)
  local is_named = vim.fs.basename(folder):find("nvim", 1, true) ~= nil
  return holds_any(folder, { "lua" }) and (is_named or holds_any(folder, { "plugin", "ftplugin", "init.lua" }))
end

---The signs of a root, the strongest first.
---@type (fun(folder: string): boolean)[]
local SIGNS = {
  function(folder)
    return holds_any(folder, M.SETTINGS_FILES)
  end,
  function(folder)
    return holds_any(folder, { ".git" }) or files.real(folder) == files.real(vim.fn.stdpath("config") --[[@as string]])
  end,
  function(folder)
    return holds_any(folder, TOOL_FILES) or is_neovim_plugin(folder)
  end,
}

---@param folder string
---@return boolean
function M.may_scan(folder)
  return not files.is_within(vim.uv.os_homedir() or "/", folder)
end

---@param path string
---@return string?
local function by_option(path)
  local root = config.global().root
  if type(root) == "function" then
    local is_ok, answer = pcall(root, path)
    if not is_ok or (answer and type(answer) ~= "string") then
      messages.warn_once("`root` failed: " .. (is_ok and "it must return a string or nil." or tostring(answer)))
      return nil
    end
    root = answer
  end
  local folder = root and files.absolute(root)
  if folder and vim.fn.isdirectory(folder) == 0 then
    messages.warn_once(("`root` names %s, which is no folder."):format(folder))
    return nil
  end
  return folder or nil
end

---@param path string
---@return string?
local function by_signs(path)
  local folders = vim.fn.isdirectory(path) == 1 and { path } or {}
  vim.list_extend(folders, vim.iter(vim.fs.parents(path)):totable())
  folders = vim.tbl_filter(M.may_scan, folders)
  for _, is_root in ipairs(SIGNS) do
    local root = vim.iter(folders):find(is_root)
    if root then
      return root
    end
  end
  return nil
end

---@param root? string
---@return boolean
function M.is_working_in(root)
  return root ~= nil and files.is_within(vim.fn.getcwd(), root)
end

---Nothing for a lone file.
---@param path string A file or a folder, absolute.
---@return string?
function M.find(path)
  local root = by_option(path) or by_signs(path)
  -- The repository around an installed runtime is that of a package manager, such as Homebrew.
  if files.is_within(path, vim.env.VIMRUNTIME) and not M.is_working_in(root) then
    return nil
  end
  return root
end

return M
