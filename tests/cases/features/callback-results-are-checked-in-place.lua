--$ # A literal's results are checked against the expected type in fields, lists and generic calls.
---@class Column
---@field format fun(value: integer): string

---@type Column
local column = { format = function(value) return value end } --$ diag return-type-mismatch
column.format = function() return {} end --$ diag return-type-mismatch
table.sort({ 1, 2 }, function(a, b) return a - b end) --$ diag return-type-mismatch

---@param make fun(): Column
local function lazily(make) end
lazily(function() return {} end) --$ diag *
lazily(function() return { format = function(size) return "" end } end) --$ type size integer

---@param done fun()
local function later(done) end
later(function() return 1 end)
