--$ # De Morgan's laws hold, and `elseif` sees every failed test before it.
---@param a string?
---@param b string?
---@param c string|integer|boolean|nil
return function(a, b, c)
  if not (a and b) then
    print(a:upper()) --$ diag need-check-nil
  else
    print(a, b) --$ type a string ;; type b string
  end
  if c == nil or type(c) == "boolean" then
    print(c) --$ type c boolean?
  elseif type(c) ~= "string" then
    print(c) --$ type c integer
  else
    print(c) --$ type c string
  end
  if not b or #b == 0 then return end
  print(b) --$ type b string
end
