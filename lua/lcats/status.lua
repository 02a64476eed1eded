---The text of `require("lcats").status()`. It holds nothing from the user's files, and no `%`.
local M = {}

---@alias lcats.Activity "building"|"failed"

local activity ---@type lcats.Activity?
---What each piece of work last reported, by client and token.
local progress = {} ---@type table<integer, table<any, string>>

local function redraw()
  vim.cmd("redrawstatus!")
end

---What keeps a host from starting, if anything.
---@param new_activity? lcats.Activity
function M.set_activity(new_activity)
  if activity ~= new_activity then
    activity = new_activity
    redraw()
  end
end

---@param client_id integer
---@param params { token: any, value: { kind: string, message?: string } }
function M.on_progress(client_id, params)
  local counts = params.value.message and params.value.message:match("^%d+/%d+$")
  progress[client_id] = progress[client_id] or {}
  progress[client_id][params.token] = params.value.kind ~= "end" and vim.trim("checking " .. (counts or "")) or nil
  redraw()
end

---@return string
function M.text()
  local client = vim.lsp.get_clients({ name = "lcats", bufnr = 0 })[1]
  local _, work = next(client and progress[client.id] or {})
  local detail = work or (vim.bo.filetype == "lua" and (not client or activity == "building") and activity)
  if detail then
    return "lcats: " .. detail
  end
  return client and "lcats" or ""
end

return M
