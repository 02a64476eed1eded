--$ # A deprecated enum member, field and method are reported where they are used.
---@enum Mode
local Mode = {
  New = 1,
  ---@deprecated Use New.
  Old = 2,
}
print(Mode.New)
print(Mode.Old) --$ diag deprecated ;; hover Old Use New.

---@class Panel
local Panel = {}
---@deprecated
Panel.legacy = true
---@deprecated
function Panel:hide() end

---@param panel Panel|nil
return function(panel)
  if panel then panel:hide() end --$ diag deprecated
  print(Panel.legacy) --$ diag deprecated
end
