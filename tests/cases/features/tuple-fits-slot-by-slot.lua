--$ # A tuple must fit another slot by slot, and a list item by item.
---@alias Cursor [integer, integer]
---@param cursor Cursor
local function move(cursor) end
---@param list integer[]
local function sum(list) end

---@param mixed [integer, string]
---@param list integer[]
---@param cursor Cursor
return function(mixed, list, cursor)
  move(mixed) --$ diag param-type-mismatch
  move(list)
  sum(cursor)
  sum(mixed) --$ diag param-type-mismatch
end
