--$ # A method handed another class as `self` is reported.
---@class Door
local Door = {}
function Door:open() end
---@class Lamp
---@class Gate: Door

---@param lamp Lamp
---@param gate Gate
return function(lamp, gate)
  Door.open(gate)
  Door.open(lamp) --$ diag param-type-mismatch
  Door.open("door") --$ diag param-type-mismatch
end
