--$ # Instances give their class fields also where the metatable has a name of its own.
---@class Colour
local Colour = {}
local meta = { __index = Colour }

function Colour.new() return setmetatable({ hue = 0.5 }, meta) end
function Colour:show()
  print(self.hue) --$ type hue number
  print(self.weight) --$ diag undefined-field
end
return Colour
