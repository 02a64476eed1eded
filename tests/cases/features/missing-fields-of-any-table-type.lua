--$ # Fields are demanded of table types, aliases, nested tables, items and assigned values.
---@alias Size { width: integer, height: integer, unit?: string }
---@class Frame
---@field size Size

---@param size Size
local function resize(size) end
resize({ width = 1 }) --$ diag missing-fields
resize({ width = 1, height = 2 })

---@type Frame
local frame = { size = { height = 1 } } --$ diag missing-fields
frame.size = { width = 1 } --$ diag missing-fields
---@type table<string, Size>
local named = { small = {} } --$ diag missing-fields
---@type Size[]
local sizes = {}
sizes[1] = { width = 1 } --$ diag missing-fields
table.insert(sizes, { width = 1 }) --$ diag missing-fields
---@type Size?
local maybe = { width = 1 } --$ diag missing-fields
---@type Size|{}
local relaxed = { width = 1 }

---@param other { depth: integer }
---@param wider { width: integer, height: integer, depth: integer }
---@param wrong { width: string, height: integer }
return function(other, wider, wrong)
  resize(other) --$ diag *
  resize(wider)
  resize(wrong) --$ diag param-type-mismatch
end
