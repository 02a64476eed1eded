--$ # A field that methods only compute from itself starts in the constructor, or out of sight.
local Point = {}
Point.__index = Point
function Point.new() return setmetatable({ x = 0.5 }, Point) end
function Point:scale()
  self.x = self.x * 2
  local x = self.x --$ type x number
  x = math.sqrt(x)
  return x
end

local View = {}
function View:advance()
  self.day = self.day + 1
  local day = self.day - 1 --$ type day integer
  day = os.time()
  return day
end
return { Point, View }
