--$ # `self` in a parameter's function type is the receiver's type, as in a result.
---@class Node
local Node = {}
---@param visit fun(node: self)
function Node:each(visit) end
---@class Menu: Node
---@param menu Menu
return function(menu)
  menu:each(function(item) end) --$ type item Menu
end
