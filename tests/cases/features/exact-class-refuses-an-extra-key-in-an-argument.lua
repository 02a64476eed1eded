--$ # An exact class refuses an extra key wherever its constructor stands.
---@class (exact) Size
---@field width integer

---@param size Size
local function resize(size) end
resize({ width = 1, colour = 2 }) --$ diag inject-field

---@return Size
local function make() return { width = 1, colour = 2 } end --$ diag inject-field

---@generic T: table
---@param ... T
---@return T
local function merge(...) return (...) end
print(merge(make(), { colour = 2 }))
