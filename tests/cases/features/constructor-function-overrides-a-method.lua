--$ # A function in a constructor for a class takes its types from the class's method, as it does from a `@field`.
---@class Source
---@field name string
local Source = {}
---@param reason string
function Source:stop(reason) end
---@type Source
local source = { name = "a", stop = function(_, reason) end } --$ type reason string
