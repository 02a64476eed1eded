--$ # `@return_cast` narrows the named argument or `self`, with `else`, `+` and `-`.
---@class Node
local Node = {}
---@class Element: Node
---@field tag string
---@class Comment: Node

---@return boolean
---@return_cast self Element else Comment
function Node:is_element() return true end

---@return boolean
---@return_cast value integer
local function holds_integer(name, value) return math.type(value) == "integer" end

---@return boolean
---@return_cast value -nil
local function present(value) return value ~= nil end

---@param node Node
---@param value string|integer
---@param name string?
return function(node, value, name)
  if node:is_element() then
    print(node.tag) --$ type node Element
  else
    print(node) --$ type node Comment
  end
  if holds_integer("n", value) then
    print(value) --$ type value integer
  else
    print(value) --$ type value string
  end
  if present(name) then
    print(name) --$ type name string
  end
  print(name) --$ type name string?
end
