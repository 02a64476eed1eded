--$ # An inherited metamethod (or @operator) that returns `self` gives the operand's class.
---@class Shape
---@operator unm: self
local Shape = {}
---@param factor number
---@return self
function Shape:__mul(factor) return self end
---@class Box: Shape
---@param box Box
return function(box)
  local doubled = box * 2 --$ type doubled Box
  local flipped = -box --$ type flipped Box
end
