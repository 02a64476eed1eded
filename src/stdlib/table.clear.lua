---@meta table.clear

---Removes every entry of a table, but keeps its memory and its metatable.
---@param t table
local function clear(t) end

return clear
