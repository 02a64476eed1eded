local shapes = require("shapes")

---@type Shape[]
local drawing = { shapes.Circle(1) * 2, shapes.Box(2, 3) }

for _, shape in ipairs(drawing) do
  print(shape)
  if shape:is(shapes.Circle) then
    print("its radius is " .. shape.radius)
  end
end
