--$ # A `type()` test gives an `any` or `unknown` value that type.
---@param raw any
---@param vague unknown
return function(raw, vague)
  if type(raw) == "string" then
    local upper = raw:upper() --$ type upper string
  end
  if type(vague) ~= "number" then return end
  print(vague) --$ type vague number
  print(raw) --$ type raw any
end
