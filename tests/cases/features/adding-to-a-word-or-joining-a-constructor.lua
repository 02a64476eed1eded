--$ # Lua is certain to refuse arithmetic on a literal that is no number, and `..` on a fresh constructor.
---@param size number
return function(size)
  print("total: " + size) --$ diag invalid-operand
  print("a" .. {}) --$ diag invalid-operand
end
