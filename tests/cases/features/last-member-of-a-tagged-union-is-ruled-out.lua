--$ # After every tag was tested nothing is left, so an exhaustiveness check through a `never` parameter is silent; a forgotten tag is reported.
---@alias Step { kind: "walk" }|{ kind: "jump" }

---@param value never
local function unreachable(value) error(value) end

---@param step Step
local function complete(step)
  if step.kind == "walk" then print(1)
  elseif step.kind == "jump" then print(2)
  else unreachable(step) end
end

---@param step Step
local function forgetful(step)
  if step.kind == "walk" then print(1)
  else unreachable(step) end --$ diag param-type-mismatch
end
