--$ # Narrowing by `getmetatable(x) == Class`, and by equality with a value of one type.
---@class Leaf
local Leaf = {}
---@class Branch

---@param node Leaf|Branch
---@param id string|integer
---@param name string
local function look(node, id, name)
  if getmetatable(node) == Leaf then
    print(node) --$ type node Leaf
  end
  if id == name then
    print(id) --$ type id string
  end
end
