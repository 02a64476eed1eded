--$ # The first parameter of an unannotated `__call` is the called table, so `Stack()` is what `Stack.new()` gives.
local Stack = {}
Stack.__index = Stack
setmetatable(Stack, { __call = function(class) return class.new() end })
function Stack.new() return setmetatable({}, Stack) end
function Stack:empty() return true end
local empty = Stack():empty() --$ type empty boolean
