--$ # Inside a method, `self` has the class's own parameters, and a subclass's has the fixed ones.
---@class Stack<T>
---@field items T[]
local Stack = {}

---@return T?
function Stack:pop()
  local top = self.items[#self.items] --$ type top T
  return top
end
---@param item T
function Stack:push(item) self.items[#self.items + 1] = item end
function Stack:peek() return self.items[1] end

---@class Names: Stack<string>
local Names = {}
function Names:shout()
  local name = self:pop() --$ type name string?
  self:push(1) --$ diag param-type-mismatch
  Stack.push(self, "a")
end

---@param sizes Stack<integer>
return function(sizes)
  local top = sizes:peek() --$ type top integer
  local dotted = sizes.pop(sizes) --$ type dotted integer?
end
