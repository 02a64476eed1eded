---Code from a workspace runs only if `vim.secure` hands it out.
local files = require("lcats.files")

local M = {}

---`:trust` fires no event, so its database is watched.
local DATABASE_POLL_MS = 200

---The content about which the user was last asked, by path.
local asked = {} ---@type table<string, string>
local listeners = {} ---@type table<string, fun()>
local is_watching = false

---@return string
local function database_path()
  return vim.fn.stdpath("state") .. "/trust"
end

---Foretells that `vim.secure.read` will not prompt. The decision stays with that function.
---@param path string
---@param content string
---@return boolean
local function is_recorded(path, content)
  local is_hashed, hash = pcall(vim.fn.sha256, content)
  local records = vim.split(files.read(database_path()) or "", "\r?\n")
  return is_hashed and vim.list_contains(records, hash .. " " .. (vim.uv.fs_realpath(path) or path))
end

---Gives the file's content if the user trusts it. With `may_prompt` the user is asked, once for each content.
---@param path string
---@param may_prompt boolean
---@return string?
function M.read(path, may_prompt)
  local content = files.read(path)
  if not content then
    return nil
  end
  if not is_recorded(path, content) then
    if not may_prompt or asked[path] == content then
      return nil
    end
    -- Set first: the prompt's "view" opens the file, which comes here again.
    asked[path] = content
    vim.fn.mkdir(vim.fs.dirname(database_path()), "p")
  end
  local is_ok, trusted = pcall(vim.secure.read, path)
  return is_ok and type(trusted) == "string" and trusted or nil
end

---Calls the listener whenever trust is given or withdrawn. It replaces an earlier one of the same name.
---@param name string
---@param listener fun()
function M.on_change(name, listener)
  listeners[name] = listener
  if is_watching then
    return
  end
  is_watching = true
  local poll = assert(vim.uv.new_fs_poll())
  poll:start(
    database_path(),
    DATABASE_POLL_MS,
    vim.schedule_wrap(function()
      for _, notify in pairs(listeners) do
        notify()
      end
    end)
  )
end

---Lets the user be asked again.
function M.forget_refusals()
  asked = {}
end

return M
