local shapes = require("shapes")

local circle = shapes.Circle(1) --$ type circle Circle
local larger = circle:clone():scale(2) --$ type larger Circle ;; hover scale Makes the shape larger
local doubled = shapes.Box(1, 2) * 2 --$ type doubled Box
local area = circle:area() --$ type area number ;; offers circle: area scale clone is

shapes.Circle("one") --$ diag param-type-mismatch
shapes.Box(1) --$ diag missing-parameter
circle:scale("twice") --$ diag param-type-mismatch
circle.area() --$ diag missing-parameter
print(circle.width) --$ diag undefined-field
print(circle.name) --$ diag invisible

---@class Line: Shape
local Line = shapes.Shape:extend()
function Line:scale(factor) return self end --$ type factor number
function Line:area() return "none" end --$ diag return-type-mismatch
---@override
function Line:length() end --$ diag override-without-base

---@param shape Shape
return function(shape)
  if shape:is(shapes.Box) then print(shape.width) end --$ type shape#2 Box
end
