---The host calls this module over RPC, for the option `resolve_require`.
local Server = require("lcats.server")
local messages = require("lcats.messages")

local M = {}

---@param answer any
---@return boolean
local function is_path_list(answer)
  return vim.islist(answer) and vim.iter(answer):all(function(path)
    return type(path) == "string"
  end)
end

---@param server_id integer
---@param name string
---@param from string
---@return string[]?
function M.resolve(server_id, name, from)
  local server = Server.find(function(candidate)
    return candidate.id == server_id
  end)
  local resolve = server and server.config.resolve_require
  if not resolve then
    return nil
  end
  local is_ok, answer = pcall(resolve, name, from)
  if not is_ok then
    messages.warn_once("`resolve_require` failed: " .. tostring(answer))
  elseif type(answer) == "string" then
    return { answer }
  elseif is_path_list(answer) then
    return answer
  elseif answer then
    messages.warn_once("`resolve_require` must return a path, a list of paths or nil.")
  end
  return nil
end

return M
