---@meta _

---Gives the natural logarithm.
---@param x number
---@return number
---@nodiscard
function math.log(x) end

---Gives the remainder of `x / y`, with the sign of `x`.
---@deprecated Use `math.fmod`.
---@param x number
---@param y number
---@return number
function math.mod(x, y) end
