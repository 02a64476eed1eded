---@meta bit32

-- Lua 5.3 keeps this library for compatibility only. The other versions see it when `runtime.builtin` enables it.

---Bitwise operations on unsigned 32-bit numbers.
---@version <5.2, >5.4
---@class bit32lib
bit32 = {}

---Shifts right by `n` bits, filling with the highest bit.
---@param x number
---@param n integer
---@return integer
---@nodiscard
function bit32.arshift(x, n) end

---Gives the bitwise and of the arguments.
---@param ... number
---@return integer
---@nodiscard
function bit32.band(...) end

---Flips every bit.
---@param x number
---@return integer
---@nodiscard
function bit32.bnot(x) end

---Gives the bitwise or of the arguments.
---@param ... number
---@return integer
---@nodiscard
function bit32.bor(...) end

---Tells whether some bit is set in all the arguments.
---@param ... number
---@return boolean
---@nodiscard
function bit32.btest(...) end

---Gives the bitwise exclusive or of the arguments.
---@param ... number
---@return integer
---@nodiscard
function bit32.bxor(...) end

---Gives `width` bits (1 by default) from bit `field` up, where 0 is the lowest.
---@param x number
---@param field integer
---@param width? integer
---@return integer
---@nodiscard
function bit32.extract(x, field, width) end

---Rotates left by `n` bits.
---@param x number
---@param n integer
---@return integer
---@nodiscard
function bit32.lrotate(x, n) end

---Shifts left by `n` bits.
---@param x number
---@param n integer
---@return integer
---@nodiscard
function bit32.lshift(x, n) end

---Gives `x` with `width` bits (1 by default) from bit `field` up replaced by `value`.
---@param x number
---@param value number
---@param field integer
---@param width? integer
---@return integer
---@nodiscard
function bit32.replace(x, value, field, width) end

---Rotates right by `n` bits.
---@param x number
---@param n integer
---@return integer
---@nodiscard
function bit32.rrotate(x, n) end

---Shifts right by `n` bits, filling with zeros.
---@param x number
---@param n integer
---@return integer
---@nodiscard
function bit32.rshift(x, n) end

return bit32
