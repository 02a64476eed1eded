--$ # Testing a field that only some members of a union have picks those members.
---@class Success
---@field data string
---@class Failure
---@field error string

---@param reply Success|Failure
---@param maybe Success?
return function(reply, maybe)
  if reply.error then
    print(reply) --$ type reply Failure
  else
    print(reply) --$ type reply Success
  end
  if maybe and maybe.data == "x" then
    print(maybe) --$ type maybe Success
  end
  local data = maybe and maybe.data
  if data then
    print(maybe.data)
  end
end
