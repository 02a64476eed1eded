---@meta utf8

---Functions on UTF-8 text. Positions count bytes.
---@class utf8lib
---@field charpattern string A pattern that matches one character of valid UTF-8.
utf8 = {}

---Builds a string from code points.
---@param ... integer
---@return string
---@nodiscard
function utf8.char(...) end

---Gives the code points of the characters that start from `i` (1 by default) to `j` (`i` by default).
---@param s string
---@param i? integer
---@param j? integer
---@param lax? boolean Accepts surrogates and values beyond Unicode (from Lua 5.4).
---@return integer ...
---@nodiscard
function utf8.codepoint(s, i, j, lax) end

---Iterates over the position and code point of each character. Invalid bytes raise an error.
---@param s string
---@param lax? boolean Accepts surrogates and values beyond Unicode (from Lua 5.4).
---@return fun(s: string, position?: integer): (integer, integer) iterator
---@return string s
---@return integer start
---@nodiscard
function utf8.codes(s, lax) end

---Counts the characters that start from `i` to `j`, or gives nil and the position of the first invalid byte.
---@param s string
---@param i? integer
---@param j? integer
---@param lax? boolean Accepts surrogates and values beyond Unicode (from Lua 5.4).
---@return_overload integer
---@return_overload nil, integer
---@nodiscard
function utf8.len(s, i, j, lax) end

---Gives the position of the `n`th character counted from position `i`, backwards if negative, or nil if there is none.
---@version <5.4
---@param s string
---@param n integer
---@param i? integer
---@return integer
---@nodiscard
function utf8.offset(s, n, i) end

---Gives the first and last position of the `n`th character counted from position `i`, or nil if there is none.
---@version >5.5
---@param s string
---@param n integer
---@param i? integer
---@return integer first
---@return integer last
---@nodiscard
function utf8.offset(s, n, i) end

return utf8
