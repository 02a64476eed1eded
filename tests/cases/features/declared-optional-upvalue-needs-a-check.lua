--$ # An upvalue that is declared optional needs a check inside a function.
---@type { size: integer }?
local cache = nil
local function fill() cache = { size = 0 } end
local function clear()
  print(cache.size) --$ diag need-check-nil
  cache = nil
end
