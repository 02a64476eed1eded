--$ # A class that extends a primitive goes to it and comes from it, and has its methods and operators.
---@class UserId: string
---@class Pixels: integer

---@param id UserId
---@param width Pixels
local function show(id, width)
  local upper = id:upper() --$ type upper string
  local label = id .. width --$ type label string
  local double = width * 2 --$ type double integer
  print(("x"):rep(width), #id)
  if type(id) == "string" then print(id) end --$ type id#2 UserId
end
show("u1", 3)
show(3, 3) --$ diag param-type-mismatch
