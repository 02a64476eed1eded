--$ # Symbols that the settings allow have the meaning of their standard spelling.
---@param name string?
---@param user { home: string }?
---@param count integer
return function(name, user, count)
  count += 1
  if name != nil && count > 1 then print(name) end --$ type name#2 string
  local home = user?.home --$ type home string?
  local shown = name ?? "nobody" --$ type shown string
  for _ = 1, 2 do
    if !name then continue end
    print(name:upper())
  end
end
--$ file .luarc.json
{ "runtime.nonstandardSymbol": ["+=", "!=", "&&", "!", "?.", "??", "continue"] }
