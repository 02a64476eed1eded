--$ # A key enum narrows, indexes its table and is offered, from another file too.
local colours = require("colours")

---@param name Colour
---@param fallback keyof { red: 1 }
local function paint(name, fallback)
  local code = colours[name] --$ type code integer
  if name == "pink" then return end --$ diag impossible-comparison
  if name ~= "blue" then paint("red", name) end --$ offers " red blue
  print(name:upper())
end
for name in pairs(colours) do paint(name, "red") end
--$ file colours.lua
---@enum (key) Colour
local colours = { red = 1, blue = 2 }
return colours
