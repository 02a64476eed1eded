---`:Lcats` and its completion.
local async = require("lcats.async")
local messages = require("lcats.messages")

local M = {}

---@class lcats.Subcommand
---@field name string
---@field description string
---@field run async fun(argument?: string)
---@field complete? fun(lead: string): string[] Only a subcommand that has this takes an argument.

---@param module string
---@param name string
---@return function
local function deferred(module, name)
  return function(...)
    return require("lcats.commands." .. module)[name](...)
  end
end

---@type lcats.Subcommand[]
local SUBCOMMANDS = {
  {
    name = "check",
    description = "Check the workspace into the quickfix list",
    run = deferred("check", "run"),
    complete = deferred("check", "complete"),
  },
  { name = "expand", description = "Show the type under the cursor, expanded", run = deferred("cursor", "expand") },
  { name = "help", description = "Open :help for the vim.* name under the cursor", run = deferred("cursor", "help") },
  {
    name = "explain",
    description = "Explain a diagnostic code",
    run = deferred("explain", "run"),
    complete = deferred("explain", "complete"),
  },
  { name = "info", description = "Show the root, the libraries and the settings", run = deferred("info", "run") },
  { name = "config", description = "Open the project's .lcats.lua", run = deferred("manage", "config") },
  { name = "log", description = "Open the log", run = deferred("manage", "log") },
  { name = "start", description = "Start the server for this buffer", run = deferred("manage", "start") },
  { name = "stop", description = "Stop all servers", run = deferred("manage", "stop") },
  {
    name = "restart",
    description = "Restart all servers and read the options again",
    run = deferred("manage", "restart"),
  },
  { name = "build", description = "Build the server from its sources", run = deferred("manage", "build") },
}

---@param name string
---@return lcats.Subcommand?
local function named(name)
  return vim.iter(SUBCOMMANDS):find(function(subcommand)
    return subcommand.name == name
  end)
end

local function choose()
  vim.ui.select(SUBCOMMANDS, {
    prompt = "Lcats",
    format_item = function(subcommand)
      return ("%-8s %s"):format(subcommand.name, subcommand.description)
    end,
  }, function(subcommand)
    if subcommand then
      M.run({ subcommand.name })
    end
  end)
end

---@param arguments string[]
function M.run(arguments)
  local name = arguments[1]
  if not name then
    return choose()
  end
  local subcommand = named(name)
  if not subcommand then
    messages.warn(("There is no subcommand `%s`. :Lcats lists them."):format(name))
  elseif #arguments > (subcommand.complete and 2 or 1) then
    messages.warn(("`%s` takes %s argument."):format(name, subcommand.complete and "at most one" or "no"))
  else
    async.run(function()
      subcommand.run(arguments[2])
    end)
  end
end

---@param lead string
---@param line string Up to the cursor.
---@return string[]
function M.complete(lead, line)
  local before = line:sub(1, #line - #lead):match("^.*%f[%a]Lc%a*%s+(.-)%s*$") or ""
  if before ~= "" then
    local subcommand = named(before)
    return subcommand and subcommand.complete and subcommand.complete(lead) or {}
  end
  local names = {}
  for _, subcommand in ipairs(SUBCOMMANDS) do
    names[#names + 1] = vim.startswith(subcommand.name, lead) and subcommand.name or nil
  end
  return names
end

return M
