--$ # A field written as integer and as number hovers as `number`, as a local does.
---@class Meter
local Meter = {}
function Meter:reset() self.total = 0 end
function Meter:add() self.total = self.total + 0.5 end
function Meter:read()
  return self.total --$ type total number
end
