--$ # Under `strict.arrayIndex` an item may be nil, but not in `ipairs` or in a loop up to the length.
---@param names string[]
---@param pair [string, string]
return function(names, pair)
  local first = names[1] --$ type first string?
  local slot = pair[1] --$ type slot string
  for _, name in ipairs(names) do print(name:upper()) end
  for index = 1, #names do
    local name = names[index]
    print(name:upper())
  end
end
--$ file .luarc.json
{ "strict.arrayIndex": true }
