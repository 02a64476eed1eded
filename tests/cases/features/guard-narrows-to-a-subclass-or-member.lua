--$ # A guard keeps the members that fit, may name a union or an enum member, and works in loops and `and`.
---@class Node
---@class Leaf: Node
---@field text string
---@class Tip: Leaf

---@return TypeGuard<Leaf>
local function is_leaf(value) return true end
---@return TypeGuard<string|number>
local function is_scalar(value) return true end
---@return TypeGuard<any[]>
local function is_list(value) return true end

---@param node Node
---@param tip Tip|string
---@param value integer|boolean|string[]
return function(node, tip, value)
  local text = is_leaf(node) and node.text or "" --$ type text string
  if not is_leaf(node) then print(node) end --$ type node#2 Node
  if is_leaf(tip) then print(tip) end --$ type tip#2 Tip
  if is_scalar(value) then print(value) end --$ type value#2 integer
  if is_list(value) then print(value) end --$ type value#2 string[]
  local kept = is_leaf(node)
  if kept then print(node.text) end
  if is_leaf(node) == true then print(node.text) end
end
