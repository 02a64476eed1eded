---`:Lcats info`.
local context = require("lcats.commands.context")
local messages = require("lcats.messages")

local M = {}

---@class lcats.ProjectInfo
---@field luaVersion string
---@field libraries string[]
---@field settings { key: string, value: string, source: string }[]
---@field problems string[]

---@param server lcats.Server
---@param info lcats.ProjectInfo
---@return string[]
local function describe(server, info)
  local lines = {}
  ---@param title string
  ---@param items string[]
  local function section(title, items)
    vim.list_extend(lines, { #lines > 0 and "" or nil })
    table.insert(lines, title)
    for _, item in ipairs(#items > 0 and items or { "none" }) do
      table.insert(lines, "  " .. item:gsub("%c", " "))
    end
  end
  local settings = vim.tbl_map(function(setting)
    return ("%s = %s  (%s)"):format(setting.key, setting.value, setting.source)
  end, info.settings)
  section("Root", { server.scope.root })
  section("Lua version", { info.luaVersion })
  section("Libraries", info.libraries)
  section("Settings that are given or detected", settings)
  section("Problems", info.problems)
  section("Custom methods", server:declared("methods"))
  return lines
end

---@param lines string[]
local function show(lines)
  local buf = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_lines(buf, 0, -1, false, lines)
  vim.bo[buf].modifiable = false
  vim.bo[buf].bufhidden = "wipe"
  vim.api.nvim_open_win(buf, true, { split = "below", height = math.min(#lines, math.floor(vim.o.lines * 2 / 3)) })
  vim.keymap.set("n", "q", "<Cmd>close<CR>", { buffer = buf })
  vim.bo[buf].filetype = "lcats-info"
  vim.cmd([[syntax match Title /^\S.*/]])
end

---@async
function M.run()
  local scope, buf = context.scope()
  if not scope.root and not buf then
    return messages.warn("There is no Lua project here.")
  end
  local server, info = context.request(scope, buf, "lcats/info", {})
  if server and info then
    show(describe(server, info))
  end
end

return M
