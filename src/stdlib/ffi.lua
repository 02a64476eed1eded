---@meta ffi

---A C value. Its C type decides which fields and operators it has.
---@class ffi.cdata*: userdata
---@field [any] any
---@overload fun(...: any): any
---@operator add(any): any
---@operator sub(any): any
---@operator mul(any): any
---@operator div(any): any
---@operator mod(any): any
---@operator pow(any): any
---@operator concat(any): any
---@operator unm: any
---@operator len: any

---A C type. Calling it creates a value of that type.
---@class ffi.ctype*: ffi.cdata*
---@overload fun(...: any): ffi.cdata*

---A C type written in C, such as "int[?]".
---@alias ffi.cdecl* string

---A C type: written in C, as a type object, or as any value of that type.
---@alias ffi.ct* ffi.cdecl*|ffi.ctype*|ffi.cdata*

---An array of variable length.
---@class ffi.VLA*: ffi.cdata*

---A struct that ends in an array of variable length.
---@class ffi.VLS*: ffi.cdata*

---The declared symbols of a C library.
---@class ffi.namespace*: userdata
---@field [any] any

---A Lua function that C can call.
---@class ffi.cb*: ffi.cdata*
local callback = {}

---Releases the callback, which must not be called again.
function callback:free() end

---Makes the callback run another function.
---@param f function
function callback:set(f) end

---Calls C functions and handles C data.
---@class ffilib
---@field C ffi.namespace* The symbols of the program and of the system's libraries.
---@field os string The operating system, as in `jit.os`.
---@field arch string The processor, as in `jit.arch`.
local ffi = {}

---Tells whether the target has a property.
---@param property "32bit"|"64bit"|"le"|"be"|"fpu"|"softfp"|"hardfp"|"eabi"|"win"|"uwp"|"gc64"|"pauth"|string
---@return boolean
---@nodiscard
function ffi.abi(property) end

---Gives the alignment of a type in bytes.
---@param ct ffi.ct*
---@return integer
---@nodiscard
function ffi.alignof(ct) end

---Converts a value to a scalar type, as a cast in C does.
---@param ct ffi.ct*
---@param value any
---@return ffi.cdata*
---@nodiscard
function ffi.cast(ct, value) end

---Declares C types, functions and variables.
---@param declarations string
---@param ... any What each `$` stands for.
function ffi.cdef(declarations, ...) end

---Copies bytes. Without a length, copies a string and its closing zero.
---@param target any
---@param source any
---@param length? number|ffi.cdata*
function ffi.copy(target, source, length) end

---Gives the error number of the last C call, and sets it if a new one is given.
---@param new? integer
---@return integer
function ffi.errno(new) end

---Sets `length` bytes to one value, 0 by default.
---@param target any
---@param length number|ffi.cdata*
---@param byte? integer
function ffi.fill(target, length, byte) end

---Sets the function to call when a C value is collected, or removes it for nil. Returns the value.
---@generic T
---@param cdata T
---@param finalizer? function|ffi.cdata*
---@return T
function ffi.gc(cdata, finalizer) end

---Tells whether a value has a C type.
---@param ct ffi.ct*
---@param value any
---@return boolean
---@nodiscard
function ffi.istype(ct, value) end

---Loads a dynamic library.
---@param name string
---@param is_global? boolean Also makes its symbols available through `ffi.C`.
---@return ffi.namespace*
function ffi.load(name, is_global) end

---Gives a struct, union, complex or vector type a metatable, once and for good.
---@param ct ffi.ct*
---@param metatable table
---@return ffi.ctype*
function ffi.metatype(ct, metatable) end

---Creates a C value, filled with zeros unless initial values are given. A type of variable length takes its length first.
---@param ct ffi.ct*
---@param ... any
---@return ffi.cdata*
---@nodiscard
function ffi.new(ct, ...) end

---Gives the offset of a field in bytes and, for a bit field, its position and size in bits.
---@param ct ffi.ct*
---@param field string
---@return integer offset
---@return integer ...
---@nodiscard
function ffi.offsetof(ct, field) end

---Gives the size of a type in bytes, or nil if it has none.
---@param ct ffi.ct*
---@param elements? number|ffi.cdata* The length, for a type of variable length.
---@return integer
---@nodiscard
function ffi.sizeof(ct, elements) end

---Copies bytes into a Lua string: up to the first zero if no length is given.
---@param pointer any
---@param length? number|ffi.cdata*
---@return string
---@nodiscard
function ffi.string(pointer, length) end

---Describes the C type with an internal number. The result may change from one release to the next.
---@param id integer
---@return table<string, any>?
---@nodiscard
function ffi.typeinfo(id) end

---Gives the object that stands for a C type.
---@param ct ffi.ct*
---@param ... any What each `$` stands for.
---@return ffi.ctype*
---@nodiscard
function ffi.typeof(ct, ...) end

return ffi
