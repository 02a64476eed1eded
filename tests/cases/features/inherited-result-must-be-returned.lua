--$ # An override inherits its results, so falling off its end is reported as a wrong value is.
---@class Shape
local Shape = {}
---@return string
function Shape:name() return "shape" end

---@class Circle: Shape
local Circle = {}
function Circle:name() print("circle") end --$ diag missing-return
