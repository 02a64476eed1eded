---Where the host's code is, and whether it matches its sources.
local files = require("lcats.files")

local M = {}

M.LAUNCHER = "rplugin/lcats/host.cjs"
M.FOLDER = "rplugin/lcats/dist"
---The build writes this list of its sources and their hashes last.
local MANIFEST = M.FOLDER .. "/sources.json"

---The plugin's folder. In a rock the Lua modules lie elsewhere, so it is looked up on 'runtimepath'.
---@return string?
function M.plugin_folder()
  local launcher = vim.api.nvim_get_runtime_file(M.LAUNCHER, false)[1]
  return launcher and files.absolute(launcher):sub(1, -#M.LAUNCHER - 2)
end

---A release has none.
---@param folder string
---@return boolean
function M.has_sources(folder)
  return files.exists(folder .. "/scripts/build.mjs")
end

---@param folder string
---@return "fresh"|"stale"|"missing"
function M.state(folder)
  local manifest = folder .. "/" .. MANIFEST
  local is_read, hashes = pcall(vim.json.decode, files.read(manifest) or "")
  if not is_read or type(hashes) ~= "table" or not files.exists(folder .. "/" .. M.FOLDER .. "/main.cjs") then
    return "missing"
  end
  for name, hash in pairs(M.has_sources(folder) and hashes or {}) do
    local path = folder .. "/" .. name
    if not files.exists(path) or (files.is_newer(path, manifest) and vim.fn.sha256(files.read(path) or "") ~= hash) then
      return "stale"
    end
  end
  return "fresh"
end

return M
