--$ # Each target of an assignment is checked against its own value, also one spread from a call.
---@return string, integer
local function pair() return "a", 1 end
---@param box { name: string, size: integer }
return function(box)
  box.name, box.size = pair()
  box.size, box.name = pair() --$ diag assign-type-mismatch
  local name, size = pair()
  name, size = size, name --$ diag cast-local-type
  box.name, box.size = "a" --$ diag unbalanced-assignments ;; allow assign-type-mismatch
end
