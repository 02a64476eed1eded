--$ # The object patterns of Lua's books work without a single annotation.
local Account = { balance = 0 }
function Account:new(object)
  object = object or {}
  setmetatable(object, self)
  self.__index = self
  return object
end
function Account:deposit(amount) self.balance = self.balance + amount end

local Special = Account:new({ limit = 10 })
function Special:deposit(amount) return self.limit end
Special:new():deposit(1)

local Stack = {}
Stack.__index = Stack
setmetatable(Stack, { __call = function(class) return class.new() end })
function Stack.new()
  local self = setmetatable({}, Stack)
  self.size = 0 --$ label size
  return self
end
function Stack:empty() return self.size == 0 end --$ label empty

local stack = Stack()
local empty = stack:empty() --$ type empty boolean ;; def empty#2 empty ;; offers stack: empty
local size = Stack.new().size --$ type size integer ;; def size#2 size
