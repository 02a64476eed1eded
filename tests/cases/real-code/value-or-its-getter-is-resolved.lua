--$ # In `type(f) == "function" and f() or f`, the last `f` is a function only if the call gave nil or false, which draws no warning.
---@param name string
local function paint(name) print(name) end

---@param group string|fun(): string?
local function apply(group)
  local name = type(group) == "function" and group() or group
  if name then paint(name) end
end
return apply
