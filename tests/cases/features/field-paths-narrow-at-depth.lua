--$ # Field paths narrow at any depth, through `self`, constant indexes and globals, until a part of the path is assigned.
---@class Tree
---@field left? Tree
---@field value? string|integer
---@field slots [string?, integer?]
local Tree = {}

---@type { current: Tree? }
State = {}

---@param other Tree
function Tree:walk(other)
  if self.left and self.left.left then
    local deep = self.left.left --$ type deep Tree
    self.left = other
    local reset = self.left.left --$ type reset Tree?
  end
  if type(other.value) == "string" then
    local text = other.value --$ type text string
    local same = other["value"] --$ type same string
    other = self
    local fresh = other.value --$ type fresh string|integer|nil
  end
  if self.slots[1] then
    local first, second = self.slots[1], self.slots[2] --$ type first string ;; type second integer?
  end
  assert(State.current)
  local current = State.current --$ type current Tree
  self.value = 1
  local assigned = self.value --$ type assigned integer
  self.left = self.left or other
  local sure = self.left --$ type sure Tree
end
