---@meta string.buffer

---What a buffer can take as text. An object needs `__tostring`.
---@alias string.buffer.data string|number|table|userdata|string.buffer

---Values that are serialised as an index. The decoder needs the same lists as the encoder.
---@class string.buffer.serialization.opts
---@field dict? (string|false)[] Common keys.
---@field metatable? (table|false)[] Metatables to keep.

---A queue of bytes: writes go to its end and reads consume its start.
---@class string.buffer: userdata
---@operator len: integer
---@operator concat(any): string
local buffer = {}

---Appends `used` bytes that were written into the space from `reserve`.
---@param used integer
---@return string.buffer
function buffer:commit(used) end

---Consumes one serialised value and returns it.
---@return any
function buffer:decode() end

---Appends a value in serialised form.
---@param value any
---@return string.buffer
function buffer:encode(value) end

---Empties the buffer and releases its memory at once.
---@return string.buffer
function buffer:free() end

---Consumes and returns a string of up to each length; all the rest for nil or no argument.
---@param ... integer?
---@return string
---@return string ...
function buffer:get(...) end

---Appends each argument.
---@param ... string.buffer.data
---@return string.buffer
function buffer:put(...) end

---Appends bytes of C memory.
---@param pointer any
---@param length integer
---@return string.buffer
function buffer:putcdata(pointer, length) end

---Appends what `string.format` makes of the arguments.
---@param format string
---@param ... any
---@return string.buffer
function buffer:putf(format, ...) end

---Gives a pointer to the content and its length, without consuming it.
---@return any pointer
---@return integer length
---@nodiscard
function buffer:ref() end

---Gives a pointer to at least `size` writable bytes at the end, and their real number. Follow it with `commit`.
---@param size integer
---@return any pointer
---@return integer length
function buffer:reserve(size) end

---Empties the buffer and keeps its memory.
---@return string.buffer
function buffer:reset() end

---Makes a string, or `length` bytes of C memory, the content without copying it.
---@param data any
---@param length? integer
---@return string.buffer
function buffer:set(data, length) end

---Consumes up to `length` bytes.
---@param length integer
---@return string.buffer
function buffer:skip(length) end

---Gives the content without consuming it.
---@return string
---@nodiscard
function buffer:tostring() end

---Mutable strings, and serialisation of Lua values.
local library = {}

---Gives the value that a serialised string holds.
---@param text string
---@return any
---@nodiscard
function library.decode(text) end

---Serialises a value.
---@param value any
---@return string
---@nodiscard
function library.encode(value) end

---Creates an empty buffer, with room for `size` bytes if given.
---@param size? integer
---@param options? string.buffer.serialization.opts
---@return string.buffer
---@overload fun(options: string.buffer.serialization.opts): string.buffer
---@nodiscard
function library.new(size, options) end

return library
