--$ # The tag picks the member in lists, results and nested fields, and its fields are demanded and offered.
---@alias Action { kind: "move", by: integer }|{ kind: "say", text: string }|{ kind: "all", actions: Action[] }

---@type Action[]
local script = {
  { kind = "move", by = 1 }, --$ offers b by !text
  { kind = "say" }, --$ diag missing-fields
  { kind = "all", actions = { { kind = "say", text = 1 } } }, --$ diag *
  { kind = "mvoe", by = 1 }, --$ diag *
}
---@return Action
local function idle() return { kind = "move", text = "a" } end --$ diag *

---@param action Action
local function run(action)
  if action.kind ~= "all" then return end
  for _, inner in ipairs(action.actions) do run(inner) end
end
