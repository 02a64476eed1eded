--$ # An expected type helps a generic call only where the arguments leave room; literals keep their expected type.
---@generic T
---@param value T
---@return T
local function same(value) return value end
---@generic T
---@param value T
---@return T[]
local function listed(value) return { value } end

---@type string
local wrong = same(1) --$ diag assign-type-mismatch
---@type ("left"|"right")[]
local sides = listed("left")
---@class Point
---@field x number
---@type Point
local point = same({ x = 1 })
