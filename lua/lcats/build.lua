---Builds the bundle from the sources of a clone.
local async = require("lcats.async")
local bundle = require("lcats.bundle")
local files = require("lcats.files")
local nodes = require("lcats.node")

local M = {}

local LOCK_POLL_MS = 200
local is_windows = vim.fn.has("win32") == 1

---Two Neovims that install packages at once would spoil each other's work.
---@async
---@param path string
---@param on_wait fun()
---@return string? failure
local function lock(path, on_wait)
  pcall(vim.fn.mkdir, vim.fs.dirname(path), "p")
  while true do
    local file, cause, code = vim.uv.fs_open(path, "wx", tonumber("644", 8))
    if file then
      vim.uv.fs_write(file, tostring(vim.uv.os_getpid()))
      vim.uv.fs_close(file)
      return nil
    elseif code ~= "EEXIST" then
      return cause
    end
    -- The owner may be about to write its id.
    async.sleep(LOCK_POLL_MS)
    local owner = tonumber(files.read(path) or "")
    if owner and vim.uv.kill(owner, 0) == 0 then
      on_wait()
    elseif not os.remove(path) and files.exists(path) then
      return cause
    end
  end
end

---@param folder string
---@return boolean
local function needs_packages(folder)
  local installed = folder .. "/node_modules/.package-lock.json"
  return not files.exists(installed) or files.is_newer(folder .. "/package-lock.json", installed)
end

---@async
---@param folder string
---@param node lcats.Node
---@param on_step fun(step: string)
---@return string? failure
local function run_steps(folder, node, on_step)
  local node_folder = vim.fs.dirname(node.path)
  local options = { cwd = folder, env = { PATH = node_folder .. (is_windows and ";" or ":") .. (vim.env.PATH or "") } }
  if needs_packages(folder) then
    local beside = nodes.locate(node_folder .. "/npm")
    local npm = beside ~= "" and beside or nodes.locate("npm")
    if npm == "" then
      return "`npm` was not found."
    end
    on_step("installing packages")
    local install = { npm, "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund" }
    local succeeded, output = async.system(install, options)
    if not succeeded then
      return "`npm ci` failed.\n" .. output
    end
  end
  on_step("bundling")
  local succeeded, output = async.system({ node.path, "scripts/build.mjs" }, options)
  return not succeeded and "The bundler failed.\n" .. output or nil
end

---@async
---@param folder string The plugin's.
---@param program string The option `node`.
---@param on_step fun(step: string)
---@return string? failure Its first line is a summary.
function M.run(folder, program, on_step)
  if not bundle.has_sources(folder) then
    return "This copy has no sources to build from."
  end
  local node, fault = nodes.find(program)
  if not node then
    return fault .. "\n" .. nodes.REMEDY
  end
  local lock_path = folder .. "/" .. bundle.FOLDER .. "/build.lock"
  local has_waited = false
  local refusal = lock(lock_path, function()
    if not has_waited then
      on_step("waiting for another build")
    end
    has_waited = true
  end)
  if refusal then
    return "The plugin's folder cannot be written to.\n" .. refusal
  end
  local is_built = has_waited and bundle.state(folder) == "fresh"
  local failure = not is_built and run_steps(folder, node, on_step) or nil
  os.remove(lock_path)
  return failure
end

return M
