--$ # A bound that is a table type or a function type checks and types a literal argument, as a class bound does.
---@generic T: { id: integer }
---@param row T
---@return T
local function save(row) return row end
save({ name = "x" }) --$ diag *
save({ id = "x" }) --$ diag *

---@class Row
---@field id integer
---@generic T: Row
---@param rows T[]
local function save_all(rows) end
save_all({ { id = "x" } }) --$ diag *

---@generic F: fun(count: integer)
---@param handler F
---@return F
local function keep(handler) return handler end
keep(function(count) end) --$ type count integer
