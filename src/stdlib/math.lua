---@meta math

---Mathematical functions. Angles are in radians.
---@class mathlib
---@field huge number Positive infinity.
---@field pi number The ratio of a circle's circumference to its diameter.
math = {}

---The largest integer.
---@version >5.3
---@type integer
math.maxinteger = nil

---The smallest integer.
---@version >5.3
---@type integer
math.mininteger = nil

---Gives the absolute value.
---@generic N: number
---@param x N
---@return N
---@nodiscard
function math.abs(x) end

---Gives the arc cosine.
---@param x number
---@return number
---@nodiscard
function math.acos(x) end

---Gives the arc sine.
---@param x number
---@return number
---@nodiscard
function math.asin(x) end

---Gives the arc tangent.
---@version <5.2
---@param x number
---@return number
---@nodiscard
function math.atan(x) end

---Gives the arc tangent of `y / x` in the quadrant that their signs tell; `x` is 1 by default.
---@version >5.3
---@param y number
---@param x? number
---@return number
---@nodiscard
function math.atan(y, x) end

---Gives the arc tangent of `y / x` in the quadrant that their signs tell.
---@version <5.2
---@param y number
---@param x number
---@return number
---@nodiscard
function math.atan2(y, x) end

---Rounds up.
---@param x number
---@return integer
---@nodiscard
function math.ceil(x) end

---Gives the cosine.
---@param x number
---@return number
---@nodiscard
function math.cos(x) end

---Gives the hyperbolic cosine.
---@version <5.2
---@param x number
---@return number
---@nodiscard
function math.cosh(x) end

---Converts radians to degrees.
---@param x number
---@return number
---@nodiscard
function math.deg(x) end

---Raises e to the power `x`.
---@param x number
---@return number
---@nodiscard
function math.exp(x) end

---Rounds down.
---@param x number
---@return integer
---@nodiscard
function math.floor(x) end

---Gives the remainder of `x / y`, with the sign of `x`.
---@generic N: number
---@param x N
---@param y N
---@return N
---@nodiscard
function math.fmod(x, y) end

---Splits a number so that it equals `mantissa * 2 ^ exponent`.
---@version <5.2, >5.5
---@param x number
---@return number mantissa
---@return integer exponent
---@nodiscard
function math.frexp(x) end

---Gives `mantissa * 2 ^ exponent`.
---@version <5.2, >5.5
---@param mantissa number
---@param exponent integer
---@return number
---@nodiscard
function math.ldexp(mantissa, exponent) end

---Gives the logarithm in a base, which is e by default.
---@version >5.2, JIT
---@param x number
---@param base? number
---@return number
---@nodiscard
function math.log(x, base) end

---Gives the logarithm in base 10.
---@version 5.1
---@param x number
---@return number
---@nodiscard
function math.log10(x) end

---Gives the largest argument.
---@generic N: number
---@param x N
---@param ... N
---@return N
---@nodiscard
function math.max(x, ...) end

---Gives the smallest argument.
---@generic N: number
---@param x N
---@param ... N
---@return N
---@nodiscard
function math.min(x, ...) end

---Splits a number into its whole part, rounded towards zero, and the rest.
---@param x number
---@return integer whole
---@return number fraction
---@nodiscard
function math.modf(x) end

---Gives `x ^ y`.
---@version <5.2
---@param x number
---@param y number
---@return number
---@nodiscard
function math.pow(x, y) end

---Converts degrees to radians.
---@param x number
---@return number
---@nodiscard
function math.rad(x) end

---Gives a pseudo-random integer from `m` to `n`, or from 1 to `m`. Without arguments, a float from 0 up to but not including 1.
---@param m integer
---@param n? integer
---@return integer
---@overload fun(): number
function math.random(m, n) end

---Seeds `math.random`. Equal seeds give equal sequences.
---@version <5.3
---@param seed? number Only LuaJIT lets it be left out.
function math.randomseed(seed) end

---Seeds `math.random`, at random if there is no argument, and returns the two parts of the seed.
---@version >5.4
---@param x? number
---@param y? integer
---@return integer x
---@return integer y
function math.randomseed(x, y) end

---Gives the sine.
---@param x number
---@return number
---@nodiscard
function math.sin(x) end

---Gives the hyperbolic sine.
---@version <5.2
---@param x number
---@return number
---@nodiscard
function math.sinh(x) end

---Gives the square root.
---@param x number
---@return number
---@nodiscard
function math.sqrt(x) end

---Gives the tangent.
---@param x number
---@return number
---@nodiscard
function math.tan(x) end

---Gives the hyperbolic tangent.
---@version <5.2
---@param x number
---@return number
---@nodiscard
function math.tanh(x) end

---Converts a value to an integer, or gives nil if it has no exact one.
---@version >5.3
---@param x any
---@return integer?
---@nodiscard
function math.tointeger(x) end

---Tells which kind of number a value is, or gives nil if it is none.
---@version >5.3
---@param x any
---@return "integer"|"float"|nil
---@nodiscard
function math.type(x) end

---Tells whether `m` is below `n` when both are read as unsigned.
---@version >5.3
---@param m integer
---@param n integer
---@return boolean
---@nodiscard
function math.ult(m, n) end

return math
