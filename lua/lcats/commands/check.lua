---`:Lcats check`.
local context = require("lcats.commands.context")
local files = require("lcats.files")
local messages = require("lcats.messages")
local roots = require("lcats.root")

local M = {}

---@param count integer
---@param noun string
---@return string
local function counted(count, noun)
  return ("%d %s%s"):format(count, noun, count == 1 and "" or "s")
end

---@param name string
---@return string?
local function existing(name)
  local path = files.absolute(name)
  return name ~= "" and (files.exists(path) or vim.fn.bufloaded(path) == 1) and path or nil
end

---Takes `%` and `~` as `:edit` does.
---@param argument string
---@return string?
local function expanded(argument)
  local is_ok, name = pcall(vim.fn.expand, argument)
  return is_ok and existing(name) or nil
end

---A folder outside every project is its own root. A lone file is known to a server only as a buffer.
---@param path string
---@return lcats.Scope scope
---@return integer? buf
local function scope_of(path)
  local root = roots.find(path)
  if root or vim.fn.isdirectory(path) == 1 then
    return { root = root or (roots.may_scan(path) and path or nil) }, nil
  end
  local buf = vim.fn.bufadd(path)
  vim.fn.bufload(buf)
  return {}, vim.bo[buf].filetype == "lua" and buf or nil
end

---@param summary lcats.CheckSummary
local function report(summary)
  local window = vim.api.nvim_get_current_win()
  vim.cmd("silent! botright cwindow")
  -- The user may be typing by now.
  if vim.api.nvim_win_is_valid(window) then
    vim.api.nvim_set_current_win(window)
  end
  local counts = {}
  counts[#counts + 1] = summary.errors > 0 and counted(summary.errors, "error") or nil
  counts[#counts + 1] = summary.warnings > 0 and counted(summary.warnings, "warning") or nil
  local found = #counts > 0 and table.concat(counts, " and ") or "No problems"
  messages.show(("%s in %s."):format(found, counted(summary.files, "file")))
  vim.api.nvim_exec_autocmds("User", { pattern = "LcatsCheckDone", modeline = false, data = summary })
end

---@async
---@param argument? string
function M.run(argument)
  local path = argument and (existing(argument) or expanded(argument))
  if argument and not path then
    return messages.warn(("There is no file or folder %s."):format(argument))
  end
  local scope, buf = context.scope()
  if path then
    scope, buf = scope_of(path)
  end
  if not scope.root and not buf then
    return messages.warn("There is no Lua project here. Name a Lua file or a folder.")
  end
  local server, summary = context.request(scope, buf, "lcats/check", { path = path })
  if server then
    summary.root = scope.root
    report(summary)
  end
end

---@param lead string
---@return string[]
function M.complete(lead)
  local paths = {}
  for _, path in ipairs(vim.fn.getcompletion(lead, "file")) do
    paths[#paths + 1] = (path:match("[/\\]$") or path:match("%.lua$")) and vim.fn.fnameescape(path) or nil
  end
  return paths
end

return M
