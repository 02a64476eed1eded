--$ # An enum over a list is the type of its items.
---@enum Action
local actions = { "move", "rest" }
---@param action Action
local function act(action) end
act("rest") --$ offers (" move rest
act(actions[1])
act("fly") --$ diag param-type-mismatch
for _, action in ipairs(actions) do act(action) end
