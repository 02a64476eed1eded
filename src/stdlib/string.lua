---@meta string

---Functions on strings, which are also the methods of every string. Positions count bytes from 1, or from the end if negative.
---@class stringlib
string = {}

---Gives the codes of the bytes from `i` (1 by default) to `j` (`i` by default).
---@param s string|number
---@param i? integer
---@param j? integer
---@return integer ...
---@nodiscard
function string.byte(s, i, j) end

---Builds a string from byte codes.
---@param ... integer
---@return string
---@nodiscard
function string.char(...) end

---Gives the bytecode of a Lua function, which `load` accepts.
---@param f function
---@param strip? boolean|string Leaves out debug information (from Lua 5.3, and in LuaJIT, which also takes a mode).
---@return string
---@nodiscard
function string.dump(f, strip) end

---Finds the first match of a pattern. Returns its first and last position and its captures, or nil.
---@param s string|number
---@param pattern string|number
---@param init? integer Where to start.
---@param plain? boolean Takes the pattern as plain text.
---@return_overload integer, integer, any ...
---@return_overload nil, nil
---@nodiscard
function string.find(s, pattern, init, plain) end

---Fills the directives of a format, such as `%s`, `%d`, `%.2f` and `%q`, with the further arguments.
---@param format string|number
---@param ... any
---@return string
---@nodiscard
function string.format(format, ...) end

---Iterates over the matches of a pattern, giving the captures of each, or the whole match if there are none.
---@version <5.3
---@param s string|number
---@param pattern string|number
---@return fun(): (string, ...: any)
---@nodiscard
function string.gmatch(s, pattern) end

---Iterates over the matches of a pattern, giving the captures of each, or the whole match if there are none.
---@version >5.4
---@param s string|number
---@param pattern string|number
---@param init? integer Where to start.
---@return fun(): (string, ...: any)
---@nodiscard
function string.gmatch(s, pattern, init) end

---Replaces the matches of a pattern. Returns the new string and the number of matches.
---@param s string|number
---@param pattern string|number
---@param replacement string|number|table|function Text in which `%1` is a capture, a table to look the first capture up in, or a function of the captures.
---@param limit? integer The most matches to replace.
---@return string
---@return integer count
function string.gsub(s, pattern, replacement, limit) end

---Gives the length in bytes.
---@param s string|number
---@return integer
---@nodiscard
function string.len(s) end

---Gives a copy in lower case.
---@param s string|number
---@return string
---@nodiscard
function string.lower(s) end

---Gives the captures of the first match of a pattern, the whole match if there are none, or nil.
---@param s string|number
---@param pattern string|number
---@param init? integer Where to start.
---@return any ...
---@nodiscard
function string.match(s, pattern, init) end

---Writes values into a binary string, laid out as the format says.
---@version >5.3
---@param format string
---@param ... string|number
---@return string
---@nodiscard
function string.pack(format, ...) end

---Gives the length of what `string.pack` makes from a format of fixed size.
---@version >5.3
---@param format string
---@return integer
---@nodiscard
function string.packsize(format) end

---Joins `n` copies of a string.
---@version >5.2, JIT
---@param s string|number
---@param n integer
---@param separator? string|number
---@return string
---@nodiscard
function string.rep(s, n, separator) end

---Gives the bytes in reverse order.
---@param s string|number
---@return string
---@nodiscard
function string.reverse(s) end

---Gives the part from `i` to `j` (the end by default), both included.
---@param s string|number
---@param i integer
---@param j? integer
---@return string
---@nodiscard
function string.sub(s, i, j) end

---Reads values from a binary string, laid out as the format says. The last result is the first unread position.
---@version >5.3
---@param format string
---@param s string
---@param init? integer Where to start.
---@return any ...
---@nodiscard
function string.unpack(format, s, init) end

---Gives a copy in upper case.
---@param s string|number
---@return string
---@nodiscard
function string.upper(s) end

return string
