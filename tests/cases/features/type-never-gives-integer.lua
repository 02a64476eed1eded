--$ # `type()` never gives "integer".
---@param amount integer|string
return function(amount)
  if type(amount) == "integer" then return end --$ diag impossible-comparison
end
