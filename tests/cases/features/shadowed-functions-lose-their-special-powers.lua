--$ # A parameter named `type`, `assert` or `error` is an ordinary value.
---@param type fun(value: any): string
---@param assert fun(value: any)
---@param error fun(text: string)
---@param value string|integer
---@param a string?
---@param b string?
return function(type, assert, error, value, a, b)
  if type(value) == "string" then print(value) end --$ type value#2 string|integer
  assert(a)
  print(a:upper()) --$ diag need-check-nil
  if not b then error("no b") end
  print(b:upper()) --$ diag need-check-nil
end
