--$ # Under `type.strict`, nil and wide values are also caught through type parameters, maps and results.
---@class Row
---@field note? string
---@param row Row
---@param notes string[]
---@param sides ("left"|"right")[]
---@param word string
---@param flag boolean
---@param sizes table<string, integer>
---@return integer
return function(row, notes, sides, word, flag, sizes)
  table.insert(notes, row.note) --$ diag param-type-mismatch
  table.insert(sides, word) --$ diag param-type-mismatch
  table.insert(sides, "left")
  ---@type true
  local sure = flag --$ diag assign-type-mismatch
  for _ in ipairs(row.note and notes or {}) do print(#row.note) end --$ diag need-check-nil
  sizes[word] = nil
  print(word:match("a"):upper()) --$ diag need-check-nil
  print(word:sub(#word / 2)) --$ diag param-type-mismatch
  return #word / 2 --$ diag return-type-mismatch
end
--$ file .luarc.json
{ "type.strict": true }
