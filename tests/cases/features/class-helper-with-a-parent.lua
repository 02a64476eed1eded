--$ # A `@class` line over a call to a class helper declares the class, whatever the helper returns.
local Object = require("object")

---@class Shape: Object
---@overload fun(name: string): Shape
local Shape = Object:extend()
---@param name string
function Shape:init(name) self.name = name end

---@class Circle: Shape
---@overload fun(radius: number): Circle
local Circle = Shape:extend()
---@param radius number
function Circle:init(radius)
  Shape.init(self, "circle")
  self.radius = radius
end

local circle = Circle(2) --$ type circle Circle
local name, radius = circle.name, circle.radius --$ type name string ;; type radius number
print(Shape("a").radius) --$ diag undefined-field
--$ file object.lua
---@class Object
local Object = {}
Object.__index = Object
---@return self
function Object:extend() return setmetatable({}, self) end
return Object
