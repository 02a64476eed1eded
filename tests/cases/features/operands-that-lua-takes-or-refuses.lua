--$ # Numbers concatenate and numeric strings add; functions, nil, lists and booleans do neither.
---@class Plain
---@param size number
---@param text string
---@param list integer[]
---@param action fun()
---@param either string|boolean
---@param bag table
---@param handle userdata
return function(size, text, list, action, either, bag, handle)
  print(size .. size, text + 1, "10" * 2, -text, text < text, either .. "a", bag + 1, #bag, handle + 1, list == action)
  print(action .. "a") --$ diag invalid-operand
  print("a" .. nil) --$ diag invalid-operand
  print(list + 1) --$ diag invalid-operand
  print(-action) --$ diag invalid-operand
  print(#action) --$ diag invalid-operand
  print(#true) --$ diag invalid-operand
  print(list < 1) --$ diag invalid-operand
  print(true & 1) --$ diag invalid-operand
  print(not size < 1) --$ diag invalid-operand
  print(1 < size < 3) --$ diag invalid-operand
  print("total: " + size) --$ diag invalid-operand
  print("a" .. (size > 1)) --$ diag invalid-operand
  print("a" .. {}) --$ diag invalid-operand
end
