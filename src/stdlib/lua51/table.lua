---@meta _

---Raises an error: the length of a list cannot be set.
---@deprecated
---@param list table
---@param n integer
function table.setn(list, n) end
