---@meta table.new

---Creates an empty table with room for that many list elements and other fields.
---@param elements integer
---@param fields integer
---@return table
---@nodiscard
local function new(elements, fields) end

return new
