--$ # A constant local or a union of literals picks slots as a literal does.
---@param row [string, integer, boolean]
---@param early 1|2
return function(row, early)
  local SIZE <const> = 2
  local size = row[SIZE] --$ type size integer
  local head = row[early] --$ type head string|integer
  local second, third = table.unpack(row, 2) --$ type second integer ;; type third boolean
end
