--$ # A class with an array or a map as parent has its items beside the named fields.
---@class Lines: string[]
---@field modified boolean
---@class Counts: table<string, integer>
---@class Flags: { [integer]: boolean }
---@class List<T>: T[]

---@param lines Lines
---@param counts Counts
---@param flags Flags
---@param sizes List<number>
return function(lines, counts, flags, sizes)
  local line = lines[1] --$ type line string
  local count = counts.apples --$ type count integer
  local flag = flags[2] --$ type flag boolean
  for _, size in ipairs(sizes) do print(size) end --$ type size number
  for word, n in pairs(counts) do print(word, n) end --$ type word string ;; type n integer
  table.insert(lines, "more")
  table.insert(lines, false) --$ diag param-type-mismatch
  print(table.concat(lines))
  print(lines:upper()) --$ diag undefined-field
  ---@type Lines
  local made = { "a", 2, modified = true } --$ diag assign-type-mismatch
end
