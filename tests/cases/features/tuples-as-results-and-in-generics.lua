--$ # A tuple keeps its slots through generics, and a constructor becomes one where one is expected.
---@generic A, B
---@param pair [A, B]
---@return [B, A]
local function swap(pair) return { pair[2], pair[1] } end
---@generic T
---@param list T[]
---@return T
local function first(list) return list[1] end
---@class Pin: [number, string]

---@param pin Pin
return function(pin)
  local swapped = swap(pin) --$ type swapped [string, number]
  local literal = swap({ 1, "a" }) --$ type literal [string, integer]
  local any = first(pin) --$ type any number|string
  local packed = table.pack(table.unpack(pin))
  for _, slot in ipairs(pin) do print(slot) end --$ type slot number|string
  ---@type Pin
  local copy = { table.unpack(pin) }
  print(string.rep(table.unpack(pin))) --$ diag param-type-mismatch
end
