--$ # Literal types, their aliases and string enums have the string methods; numbers have none.
---@alias Side "left"|"right"
---@param side Side
---@param size integer
---@param flag boolean
---@param action fun()
return function(side, size, flag, action)
  local initial = side:sub(1, 1) --$ type initial string ;; offers side: upper
  print(size:upper()) --$ diag undefined-field
  print(flag.value) --$ diag undefined-field
  print(action.name) --$ diag undefined-field
  print(side:rep("twice")) --$ diag param-type-mismatch
  print(side.length) --$ diag undefined-field
end
