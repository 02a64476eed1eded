--$ # A function written in place is blamed at its `return`, and not as a whole too.
---@param count fun(): integer
local function use(count) return count end
use(function()
  return "a" --$ diag return-type-mismatch
end)

---@type fun(): integer
local stored = function()
  return "a" --$ diag return-type-mismatch
end
local function named() return "a" end
use(named) --$ diag param-type-mismatch
return stored
