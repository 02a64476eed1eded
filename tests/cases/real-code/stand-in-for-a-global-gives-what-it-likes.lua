--$ # A function that is put in a global's place through `_G` is not held to its results.
_G.Position = function() return nil end
local x = Position() --$ type x number
return x
--$ file api.lua
---@meta
---@return number, number
function Position() end
