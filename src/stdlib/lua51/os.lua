---@meta _

---Ends the program with a status, which is that of success by default.
---@param code? integer
---@return never
function os.exit(code) end
