local Object = require("object")

---@class Shape: Object
---@field protected name string
local Shape = Object:extend()

---@param name string
function Shape:init(name)
  self.name = name
end

---@return number
function Shape:area()
  error(self.name .. " has no area")
end

---Makes the shape larger, in place.
---@param factor number Applies to every length.
---@return self
function Shape:scale(factor)
  error(("%s cannot grow by %g"):format(self.name, factor))
end

---@param factor number
---@return self
function Shape:__mul(factor)
  return self:clone():scale(factor)
end

function Shape:__tostring()
  return ("%s of area %.1f"):format(self.name, self:area())
end

---@class Circle: Shape
---@overload fun(radius: number): Circle
local Circle = Shape:extend()

---@param radius number
function Circle:init(radius)
  Shape.init(self, "circle")
  self.radius = radius
end

---@override
function Circle:area()
  return math.pi * self.radius ^ 2
end

---@override
function Circle:scale(factor)
  self.radius = self.radius * factor
  return self
end

---@class Box: Shape
---@overload fun(width: number, height: number): Box
local Box = Shape:extend()

---@param width number
---@param height number
function Box:init(width, height)
  Shape.init(self, "box")
  self.width, self.height = width, height
end

---@override
function Box:area()
  return self.width * self.height
end

---@override
function Box:scale(factor)
  self.width, self.height = self.width * factor, self.height * factor
  return self
end

return { Shape = Shape, Circle = Circle, Box = Box }
