--$ # A parameter in backticks takes a table as well as a name, and beside `T[]` any value.
---@generic T
---@param source `T`
---@return T
local function clone(source)
  for key in pairs(source) do print(key) end
  return source
end
---@generic T
---@param values `T`|T[]
---@return T[]
local function as_list(values) return type(values) == "table" and values or { values } end

---@class Pen
---@type Pen
local pen = {}
local copy = clone(pen) --$ type copy Pen
local widths = as_list(1.5) --$ type widths number[]
clone(true) --$ diag param-type-mismatch
print(copy, widths)
