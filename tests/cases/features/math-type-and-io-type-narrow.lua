--$ # `math.type` and `io.type` give a value only for numbers and for files.
---@param count integer|string
---@param target file*|string
return function(count, target)
  if math.type(count) then print(count) end --$ type count#2 integer
  if io.type(target) == "file" then print(target) end --$ type target#2 file*
  if not io.type(target) then print(target) end --$ type target#2 string
end
