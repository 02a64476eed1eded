--$ # The result of an `__index` function is the type of members that the table lacks.
local colours = setmetatable({ count = 0 }, {
  ---@param name string
  ---@return string
  __index = function(_, name) return "#" .. name end,
})
local red = colours.red --$ type red string
local count = colours.count --$ type count integer
