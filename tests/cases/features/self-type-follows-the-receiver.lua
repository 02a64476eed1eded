--$ # `self` as a type follows the receiver in fields, lists, callbacks and generic classes.
---@class Node<T>
---@field parent self?
---@field children self[]
---@field clone fun(self: self): self
local Node = {}
---@param visit fun(node: self)
---@return self
function Node:each(visit) return self end
---@generic S
---@param self S
---@return S
function Node:touch() return self end
---@return self
function Node.new() return setmetatable({}, Node) end

---@class Menu: Node<string>
---@field title string

---@param menu Menu
---@param node Node<integer>
return function(menu, node)
  local parent = menu.parent --$ type parent Menu?
  local child = menu.children[1] --$ type child Menu
  local copy = menu:clone():touch() --$ type copy Menu
  menu:each(function(each) end) --$ type each#2 Menu
  local same = node:each(print) --$ type same Node<integer>
end
