--$ # A key that a constructor spells is there, for its local and for the `self` of its functions.
---@class Part
---@field start? fun(self: Part)

---@type Part
local part = {
  runs = 0,
  start = function(self)
    self.runs = self.runs + 1
    print(self.stops) --$ diag undefined-field
  end,
}
print(part.runs)
print(part.stops) --$ diag undefined-field
