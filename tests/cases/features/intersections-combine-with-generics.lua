--$ # Intersections of table types, classes and type parameters have all fields, and need all.
---@class Tagged
---@field tag string --$ label tag

---@generic A, B
---@param a A
---@param b B
---@return A & B
local function merge(a, b) error({ a, b }) end

---@param item Tagged & { size: integer }
local function keep(item) end

---@param tagged Tagged
---@param either (Tagged|{ id: integer }) & { size: integer }
---@param word ("a"|"b") & ("b"|"c")
return function(tagged, either, word)
  local both = merge(tagged, { size = 1 })
  local size = both.size --$ type size integer ;; offers both. tag size
  print(both.tag) --$ def tag tag
  keep(both)
  keep({ tag = "a" }) --$ diag missing-fields
  keep({ tag = "a", size = "b" }) --$ diag assign-type-mismatch
  print(either.colour) --$ diag undefined-field
  local shared = either.size --$ type shared integer
  print(word) --$ type word "b"
end
