---@meta bit

---Bitwise operations on signed 32-bit numbers.
---@class bitlib
bit = {}

---Shifts right by `n` bits, filling with the sign bit.
---@param x number
---@param n number
---@return integer
---@nodiscard
function bit.arshift(x, n) end

---Gives the bitwise and of the arguments.
---@param x number
---@param ... number
---@return integer
---@nodiscard
function bit.band(x, ...) end

---Flips every bit.
---@param x number
---@return integer
---@nodiscard
function bit.bnot(x) end

---Gives the bitwise or of the arguments.
---@param x number
---@param ... number
---@return integer
---@nodiscard
function bit.bor(x, ...) end

---Reverses the order of the bytes.
---@param x number
---@return integer
---@nodiscard
function bit.bswap(x) end

---Gives the bitwise exclusive or of the arguments.
---@param x number
---@param ... number
---@return integer
---@nodiscard
function bit.bxor(x, ...) end

---Shifts left by `n` bits.
---@param x number
---@param n number
---@return integer
---@nodiscard
function bit.lshift(x, n) end

---Rotates left by `n` bits.
---@param x number
---@param n number
---@return integer
---@nodiscard
function bit.rol(x, n) end

---Rotates right by `n` bits.
---@param x number
---@param n number
---@return integer
---@nodiscard
function bit.ror(x, n) end

---Shifts right by `n` bits, filling with zeros.
---@param x number
---@param n number
---@return integer
---@nodiscard
function bit.rshift(x, n) end

---Wraps a number into the range of signed 32-bit integers.
---@param x number
---@return integer
---@nodiscard
function bit.tobit(x) end

---Writes a number in hexadecimal: 8 digits by default, in upper case for a negative count.
---@param x number
---@param digits? integer
---@return string
---@nodiscard
function bit.tohex(x, digits) end

return bit
