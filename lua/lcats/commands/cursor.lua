---`:Lcats expand` and `:Lcats help`, which are about the name under the cursor.
local context = require("lcats.commands.context")
local float = require("lcats.float")
local messages = require("lcats.messages")

local M = {}

---How the help spells the members of a table, where that is not the full name.
---@type table<string, string>
local TAG_FORMS = {
  api = "%s",
  fn = "%s()",
  uv = "uv.%s",
  loop = "uv.%s",
  cmd = ":%s",
  v = "v:%s",
  o = "'%s'",
  go = "'%s'",
  bo = "'%s'",
  wo = "'%s'",
  opt = "'%s'",
  opt_local = "'%s'",
  opt_global = "'%s'",
}

---@async
---@param method string
---@param if_none string
---@return any
local function ask(method, if_none)
  local scope, buf = context.scope()
  if not buf then
    return messages.warn("This is no Lua buffer.")
  end
  local server, result = context.request(scope, buf, method, vim.lsp.util.make_position_params(0, "utf-16"))
  if server and not result then
    messages.show(if_none)
  end
  return vim.api.nvim_get_current_buf() == buf and result or nil
end

---@async
function M.expand()
  local result = ask("lcats/expandType", "There is no type under the cursor.")
  if result then
    float.show(float.lua_block(result.text), "expand")
  end
end

---@param tag string
---@return boolean
local function is_help_tag(tag)
  return vim.list_contains(vim.fn.getcompletion(tag, "help"), tag)
end

---The tag of the name, or else of the nearest table around it.
---@param name string
---@return string?
local function help_tag(name)
  local table_name, member = name:match("^vim%.([%w_]+)%.([%w_]+)$")
  local form = TAG_FORMS[table_name or ""]
  local tags = form and { form:format(member) .. "()", form:format(member) } or {}
  local tag = vim.iter(vim.list_extend(tags, { name .. "()", name })):find(is_help_tag)
  local parent = name:match("^(vim%..+)%.[%w_]+$")
  return tag or (parent and help_tag(parent))
end

---@async
function M.help()
  local result = ask("lcats/qualifiedName", "There is no name of Neovim's under the cursor.")
  if not result then
    return
  end
  local name = result.name:gsub(":", ".")
  -- The name comes from the user's text, and `:help` takes patterns.
  local tag = name:match("^[%w_.]+$") and help_tag(name)
  if tag then
    vim.cmd.help(tag)
  else
    messages.show(("There is no help for %s."):format(result.name))
  end
end

return M
