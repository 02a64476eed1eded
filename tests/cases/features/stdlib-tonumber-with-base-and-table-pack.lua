--$ # tonumber(text, base) gives nil for a bad numeral. table.pack keeps its items' type, as `{ ... }` does.
---@param text string
---@param ... string
local function parse(text, ...)
  local code = tonumber(text, 16) --$ type code integer?
  local first = table.pack(...)[1] --$ type first string
end
