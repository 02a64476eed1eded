--$ # A local that may be nil or false needs a check before it is indexed, called or stored as a key.
---@param key string?
---@param action (fun())|false
---@param list integer[]?
---@param map table<string, integer>
---@param text string?
return function(key, action, list, map, text)
  map[key] = 1 --$ diag need-check-nil
  action() --$ diag need-check-nil
  print(list[1]) --$ diag need-check-nil
  print(text .. "a", #text)
  local found = os.getenv("A")
  print(found:upper()) --$ diag need-check-nil
  print(os.getenv("A"):upper())
end
