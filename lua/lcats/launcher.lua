---Sees to what a host needs before it can start: a Node, and a bundle that matches the sources.
local async = require("lcats.async")
local bundle = require("lcats.bundle")
local messages = require("lcats.messages")
local nodes = require("lcats.node")
local status = require("lcats.status")

local M = {}

local is_building = false
---A build that failed is not tried again for each buffer.
local has_tried_building = false

---@param fault string
local function give_up(fault)
  status.set_activity("failed")
  messages.warn_once(fault .. " See :checkhealth lcats")
end

---@return string?
local function plugin_folder()
  local folder = bundle.plugin_folder()
  if not folder then
    give_up("The host is not on 'runtimepath'.")
  end
  return folder
end

---Builds in the background, and tells the user how it goes.
---@async
---@param program string The option `node`.
---@return boolean succeeded
function M.build(program)
  local folder = plugin_folder()
  if is_building then
    messages.show("A build is under way.")
  end
  if is_building or not folder then
    return false
  end
  is_building, has_tried_building = true, true
  local failure = require("lcats.build").run(folder, program, function(step)
    status.set_activity("building")
    messages.show(("Building: %s..."):format(step))
  end)
  is_building = false
  status.set_activity(failure and "failed")
  if failure then
    messages.log(failure)
    messages.warn(failure:match("[^\n]*") .. " See :Lcats log")
  else
    messages.show("Built.")
  end
  return not failure
end

---Whether a host can start. If not, the user has been told why.
---@async
---@param program string The option `node`.
---@return boolean
function M.prepare(program)
  local node, fault = nodes.find(program)
  local folder = plugin_folder()
  if fault then
    give_up(fault)
  end
  if not node or not folder then
    return false
  end
  async.wait_until(function()
    return not is_building
  end)
  local state = bundle.state(folder)
  if state ~= "fresh" and not has_tried_building then
    M.build(program)
    state = bundle.state(folder)
  end
  -- A stale host is better than none.
  status.set_activity(state == "missing" and "failed" or nil)
  return state ~= "missing"
end

---@param program string The option `node`.
---@return string[]
function M.command(program)
  return { nodes.locate(program), (bundle.plugin_folder() or "") .. "/" .. bundle.LAUNCHER, "lsp", "--stdio" }
end

function M.allow_building()
  has_tried_building = false
end

return M
