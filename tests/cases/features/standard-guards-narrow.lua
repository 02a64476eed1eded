--$ # `math.type` narrows as `type` does.
---@param amount integer|string
---@param target file*|string
return function(amount, target)
  if math.type(amount) == "integer" then print(amount) end --$ type amount#2 integer
  if io.type(target) == "file" then target:close() end
end
