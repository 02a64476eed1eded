--$ # An operand that a metamethod's annotation rules out is reported, and overloads choose the result.
---@class Vector
local Vector = {}
---@param a Vector
---@param b Vector
---@return number
---@overload fun(a: Vector, b: number): Vector
---@overload fun(a: number, b: Vector): Vector
function Vector.__mul(a, b) return 0 end
---@class Unit: Vector

---@param v Vector
---@param unit Unit
return function(v, unit)
  local dot, left, right = v * v, 2 * v, unit * 2 --$ type dot number ;; type left Vector ;; type right Vector
end
