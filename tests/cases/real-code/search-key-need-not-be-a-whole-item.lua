--$ # A value that a function only compares with the items of a list may be partial; one that it stores may not.
---@class Token
---@field line integer
---@field kind string

---@generic T
---@param list T[]
---@param value T
---@return integer
local function bisect(list, value) return value and #list or 0 end

---@type Token[]
local tokens = {}
print(bisect(tokens, { line = 1 }))
table.insert(tokens, { line = 1 }) --$ diag missing-fields
---@generic T
---@param list T[]
---@param value T
local function push(list, value) list[#list + 1] = value end
push(tokens, { line = 1 }) --$ diag missing-fields
