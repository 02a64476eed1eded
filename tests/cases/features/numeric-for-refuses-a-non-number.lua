--$ # `for i = 1, list` (a forgotten `#`) is an operand that Lua is certain to refuse.
---@param names string[]
local function each(names)
  for i = 1, names do print(i) end --$ diag *
end
