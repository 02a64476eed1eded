---@class Stack<T>
local Stack = {}
---@return T
function Stack:pop() error("empty") end

---@param visit fun(value: integer, is_last: boolean)
local function each(visit) return visit end
---@param value integer
local function show(value, is_last) end --$ type is_last boolean
each(show)

---@param names Stack<string>
return function(names)
  local top = Stack.pop(names) --$ type top string
end
