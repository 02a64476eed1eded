--$ # Being equal to a value that is not nil rules nil out; `and` and `or` keep the false parts apart.
---@param name string?
---@param known string
---@param size integer|false|nil
---@param mode "a"|"b"|"c"
return function(name, known, size, mode)
  if name == known then print(name:upper()) end
  if name ~= "x" then print(name:upper()) end --$ diag need-check-nil
  local a = size or 0 --$ type a integer
  local b = size and known --$ type b string|false|nil
  local c = name ~= nil and name or nil --$ type c string?
  if mode == "a" or mode == "b" then
    print(mode) --$ type mode "a"|"b"
  else
    print(mode) --$ type mode "c"
  end
end
