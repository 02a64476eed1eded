---Finds the Node that runs the host.
local async = require("lcats.async")

local M = {}

local OLDEST_VERSION = 20
---A version manager's shim may be slow; one that hangs must not keep lcats silent for ever.
local PATIENCE_MS = 10000

M.REMEDY = ("Install Node %d or later, or set the option `node` to its path."):format(OLDEST_VERSION)

---@class lcats.Node
---@field path string
---@field version string

local found = {} ---@type table<string, lcats.Node>

---Where the host runs: in a workspace, a version manager would take the Node that the workspace names.
---@return string?
function M.neutral_folder()
  local home = vim.uv.os_homedir()
  return home and vim.fn.isdirectory(home) == 1 and home or nil
end

---@param program string
---@return string path Empty if there is no such program.
function M.locate(program)
  return vim.fn.exepath(vim.fs.normalize(program))
end

---@async
---@param program string
---@return lcats.Node? node
---@return string? fault
function M.find(program)
  local path = M.locate(program)
  if path == "" then
    return nil, ("`%s` was not found."):format(program)
  end
  if not found[path] then
    local _, output = async.system({ path, "--version" }, { cwd = M.neutral_folder(), timeout = PATIENCE_MS })
    local version, major = output:match("^v((%d+)[.%d]*)")
    if not version then
      return nil, ("`%s` does not answer as Node does."):format(program)
    elseif tonumber(major) < OLDEST_VERSION then
      return nil, ("Node %s is older than %d."):format(version, OLDEST_VERSION)
    end
    found[path] = { path = path, version = version }
  end
  return found[path], nil
end

return M
