--$ # A function added to `string` is a method of every string, in every file.
local trimmed = (" a "):trim() --$ type trimmed string ;; def trim trim
local size = table.size({}) --$ type size integer
local clamped = math.clamp(1) --$ offers math. clamp floor
--$ file extensions.lua
function string:trim() return (self:gsub("%s", "")) end --$ label trim ;; type self string
---@return integer
function table.size(map) return 0 end
math.clamp = function(value) return value end
