--$ # An `assert` or an assignment in the branch that lacked a value makes it sure afterwards.
---@param a string?
---@param b { size: integer }?
---@param c string?
---@param read fun(): string?, string?
return function(a, b, c, read)
  if not a then
    local problem
    a, problem = read()
    if problem then return end
    assert(a)
  end
  print(a) --$ type a string
  if not b then assert(b) end
  print(b.size)
  c = c == nil and "default" or c
  print(c) --$ type c string

  local unset
  if unset == nil then unset = 1 end
  print(unset) --$ type unset integer
  if a == c or #a > 0 then print(a) end --$ type a#3 string
end
