--$ # After an `if`, a variable has what every branch left in it.
---@param name string?
---@param flag boolean
return function(name, flag)
  local sure ---@type string?
  if flag then sure = "a" else sure = "b" end
  print(sure:upper())

  local unsure ---@type string?
  if flag then unsure = "a" elseif name then unsure = name end
  print(unsure:upper()) --$ diag need-check-nil

  if not name then name = "default" end
  print(name) --$ type name string

  local value
  if flag then value = 1 else value = "one" end
  print(value) --$ type value integer|string

  local scoped ---@type integer?
  do scoped = 1 end
  print(scoped) --$ type scoped integer
end
