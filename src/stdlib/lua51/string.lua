---@meta _

---Iterates over the matches of a pattern.
---@deprecated Use `string.gmatch`.
---@param s string|number
---@param pattern string|number
---@return fun(): (string, ...: any)
function string.gfind(s, pattern) end

---Joins `n` copies of a string.
---@param s string|number
---@param n integer
---@return string
---@nodiscard
function string.rep(s, n) end
