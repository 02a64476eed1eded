--$ # An enum member may be a type argument, a field's type or a result, and has the operations of its value.
---@enum Op
local Op = { Add = "add", Neg = "neg" }
---@alias Unary Op.Neg
---@class Node<K>
---@field op K

---@return Op.Add
local function default() return Op.Neg end --$ diag return-type-mismatch

---@param node Node<Op.Add>|Node<Unary>
---@param name keyof Op
return function(node, name)
  if node.op == "add" then
    local op = node.op --$ type op Op.Add
    print(op:upper())
  end
  ---@type Node<Op.Add>
  local made = { op = Op.Neg } --$ diag assign-type-mismatch
  print(name) --$ type name "Add"|"Neg"
end
