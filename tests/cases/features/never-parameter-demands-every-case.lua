--$ # Only a value narrowed to nothing goes to `never`, which tells a forgotten case.
---@param value never
local function unreachable(value) error(value) end

---@param mode "read"|"write"|"append"
---@param extra string|never
return function(mode, extra)
  print(extra) --$ type extra string
  if mode == "read" then return end
  if mode == "write" then return end
  unreachable(mode) --$ diag param-type-mismatch
  if mode == "append" then return end
  unreachable(mode)
end
