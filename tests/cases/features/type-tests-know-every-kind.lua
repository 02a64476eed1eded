--$ # `type()` sorts classes, enums, functions, threads and literals, and either side may hold the call.
---@class Point
---@class Handle: userdata
---@enum Mode
local Mode = { A = "a", B = "b" }

---@param value Point|Handle|Mode|thread|true|(fun(): integer)|nil
---@param amount integer|string
return function(value, amount)
  if type(value) == "table" then print(value) end --$ type value#2 Point
  if type(value) == "userdata" then print(value) end --$ type value#2 Handle
  if "string" == type(value) then print(value) end --$ type value#2 Mode
  if type(value) == "function" then print(value) end --$ type value#2 fun(): integer
  if type(value) == "boolean" then print(value) end --$ type value#2 true
  if type(value) == "nil" then print(value) end --$ type value#2 nil
  if not (type(value) ~= "thread") then print(value) end --$ type value#2 thread
  if type(amount) == "nubmer" then return end --$ diag impossible-comparison
  if type(amount) == "integer" then return end --$ diag impossible-comparison
end
