---@meta debug

---What `debug.getinfo` knows of a function. Only the requested fields are filled.
---@class debuginfo
---@field name string A name by which the function was called, if there is one.
---@field namewhat string What kind of name that is, such as "global", "local", "method" or "field".
---@field source string The chunk: a file name after "@", a label after "=", or else its text.
---@field short_src string A short form of `source` for messages.
---@field linedefined integer The line where the definition starts.
---@field lastlinedefined integer The line where the definition ends.
---@field what string "Lua", "C" or "main".
---@field currentline integer The line being run, or -1.
---@field istailcall boolean Whether a tail call started it.
---@field nups integer The number of upvalues.
---@field nparams integer The number of named parameters.
---@field isvararg boolean Whether it takes `...`.
---@field func function The function itself.
---@field ftransfer integer In a hook, the index of the first argument or result.
---@field ntransfer integer In a hook, the number of arguments or results.
---@field extraargs integer The number of arguments that `__call` metamethods added (Lua 5.5).
---@field activelines table<integer, boolean> The lines that hold code.

---@alias debuglib.DebugInfo debuginfo

---Any mix of these letters.
---@alias infowhat string
---| "n" # `name` and `namewhat`
---| "S" # `source`, `short_src`, `linedefined`, `lastlinedefined` and `what`
---| "l" # `currentline`
---| "t" # `istailcall`
---| "u" # `nups`, `nparams` and `isvararg`
---| "f" # `func`
---| "r" # `ftransfer` and `ntransfer`
---| "L" # `activelines`

---Any mix of these letters.
---@alias hookmask string
---| "c" # At each call.
---| "r" # At each return.
---| "l" # At each new line.

---Functions that inspect and change a running program.
---@class debuglib
debug = {}

---Runs each line that the user types, until the line `cont`.
function debug.debug() end

---Gives the environment of a function, thread or userdata.
---@version 5.1
---@param object any
---@return table
---@nodiscard
function debug.getfenv(object) end

---Gives the hook of a thread, the running one by default, as `debug.sethook` set it.
---@param co? thread
---@return function? hook
---@return string mask
---@return integer count
---@nodiscard
function debug.gethook(co) end

---Describes a function, or the one at a stack level, where 1 is the caller. Gives nil for a level beyond the stack.
---@param f integer|function
---@param what? infowhat
---@return debuginfo
---@overload fun(co: thread, f: integer|function, what?: infowhat): debuginfo
---@nodiscard
function debug.getinfo(f, what) end

---Gives the name and value of a local at a stack level, or nil if there is none. For a function, gives a parameter's name.
---@param f integer|function
---@param index integer
---@return string name
---@return any value
---@overload fun(co: thread, f: integer|function, index: integer): (name: string, value: any)
---@nodiscard
function debug.getlocal(f, index) end

---Gives the metatable of a value, even a locked one, or nil.
---@param object any
---@return any metatable
---@nodiscard
function debug.getmetatable(object) end

---Gives the table in which C code keeps its values.
---@return table
---@nodiscard
function debug.getregistry() end

---Gives the name and value of a function's upvalue, or nil if there is none.
---@param f function
---@param index integer
---@return string name
---@return any value
---@nodiscard
function debug.getupvalue(f, index) end

---Gives the value attached to a userdata.
---@version 5.2, 5.3
---@param object userdata
---@return any
---@nodiscard
function debug.getuservalue(object) end

---Gives a value attached to a userdata, the first by default, and whether it has that slot.
---@version >5.4
---@param object userdata
---@param n? integer
---@return any value
---@return boolean exists
---@nodiscard
function debug.getuservalue(object, n) end

---Sets the limit of the C stack and returns the old one. Has no effect from Lua 5.4.3.
---@version 5.4
---@deprecated
---@param limit integer
---@return integer|false
function debug.setcstacklimit(limit) end

---Sets the environment of a function, thread or userdata, and returns that object.
---@version 5.1
---@generic T
---@param object T
---@param env table
---@return T
function debug.setfenv(object, env) end

---Sets a function to call at the events in `mask` and after every `count` instructions. Without one, removes the hook.
---@param hook? function Gets the name of the event and, for a new line, its number.
---@param mask? hookmask
---@param count? integer
---@overload fun(co: thread, hook?: function, mask?: hookmask, count?: integer)
function debug.sethook(hook, mask, count) end

---Sets a local at a stack level. Returns its name, or nil if there is none.
---@param level integer
---@param index integer
---@param value any
---@return string? name
---@overload fun(co: thread, level: integer, index: integer, value: any): string?
function debug.setlocal(level, index, value) end

---Sets the metatable of a value of any type, even a locked one. From Lua 5.2, returns the value.
---@generic T
---@param value T
---@param metatable? metatable|table
---@return T
function debug.setmetatable(value, metatable) end

---Sets a function's upvalue. Returns its name, or nil if there is none.
---@param f function
---@param index integer
---@param value any
---@return string? name
function debug.setupvalue(f, index, value) end

---Attaches a value to a userdata and returns the userdata.
---@version 5.2, 5.3
---@param object userdata
---@param value any
---@return userdata
function debug.setuservalue(object, value) end

---Attaches a value to a slot of a userdata, the first by default. Returns the userdata, or nil if it lacks that slot.
---@version >5.4
---@param object userdata
---@param value any
---@param n? integer
---@return userdata?
function debug.setuservalue(object, value, n) end

---Gives the message followed by the call stack from `level` on. A message that is not text is returned as it is.
---@param message? any
---@param level? integer
---@return string
---@overload fun(co: thread, message?: any, level?: integer): string
---@nodiscard
function debug.traceback(message, level) end

---Gives an identity of an upvalue, which is equal for closures that share it.
---@version >5.2, JIT
---@param f function
---@param index integer
---@return lightuserdata
---@nodiscard
function debug.upvalueid(f, index) end

---Makes upvalue `n1` of `f1` the same variable as upvalue `n2` of `f2`.
---@version >5.2, JIT
---@param f1 function
---@param n1 integer
---@param f2 function
---@param n2 integer
function debug.upvaluejoin(f1, n1, f2, n2) end

return debug
