---@meta _

---@alias type
---| "nil"
---| "boolean"
---| "number"
---| "string"
---| "table"
---| "function"
---| "thread"
---| "userdata"
---| "cdata" # C data, in LuaJIT only.

---@alias std.type type

---@alias gcoptions
---| "collect" # Run a full cycle.
---| "stop" # Stop collecting automatically.
---| "restart" # Collect automatically again.
---| "count" # Give the memory in use, in kilobytes.
---| "step" # Run one step.
---| "isrunning" # Tell whether the collector runs automatically.
---| "setpause" # Set how long to wait between cycles.
---| "setstepmul" # Set how much work a step does.
---| "incremental" # Switch to incremental mode.
---| "generational" # Switch to generational mode.

---What `collectgarbage("param")` reads or sets in Lua 5.5.
---@alias gcparameter
---| "pause" # How long to wait between cycles.
---| "stepmul" # How much work a step does.
---| "stepsize" # How many bytes are allocated between steps.
---| "minormul" # How much the memory grows between minor collections.
---| "minormajor" # When to change from minor collections to major ones.
---| "majorminor" # When to change back.

---@alias loadmode
---| "b" # Only binary chunks.
---| "t" # Only text.
---| "bt" # Both.

---The events that a metatable can handle.
---@class metatable
---@field __index? table|userdata|fun(self: any, key: any): any Gives the value of an absent key.
---@field __newindex? table|userdata|fun(self: any, key: any, value: any) Takes a write to an absent key.
---@field __call? function Runs when the value is called.
---@field __mode? string Makes keys weak if it holds "k", and values if it holds "v".
---@field __metatable? any What `getmetatable` gives; it also locks the metatable.
---@field __name? string The name of the type in messages.
---@field __tostring? fun(self: any): string Gives the result of `tostring`.
---@field __pairs? function Gives the results of `pairs`.
---@field __ipairs? function Gives the results of `ipairs` in Lua 5.2.
---@field __gc? fun(self: any) Runs before the value is collected.
---@field __close? fun(self: any, problem: any) Runs when a `<close>` variable leaves its scope.
---@field __len? fun(self: any): any `#a`
---@field __unm? fun(self: any): any `-a`
---@field __bnot? fun(self: any): any `~a`
---@field __add? fun(a: any, b: any): any `a + b`
---@field __sub? fun(a: any, b: any): any `a - b`
---@field __mul? fun(a: any, b: any): any `a * b`
---@field __div? fun(a: any, b: any): any `a / b`
---@field __idiv? fun(a: any, b: any): any `a // b`
---@field __mod? fun(a: any, b: any): any `a % b`
---@field __pow? fun(a: any, b: any): any `a ^ b`
---@field __band? fun(a: any, b: any): any `a & b`
---@field __bor? fun(a: any, b: any): any `a | b`
---@field __bxor? fun(a: any, b: any): any `a ~ b`
---@field __shl? fun(a: any, b: any): any `a << b`
---@field __shr? fun(a: any, b: any): any `a >> b`
---@field __concat? fun(a: any, b: any): any `a .. b`
---@field __eq? fun(a: any, b: any): any `a == b`
---@field __lt? fun(a: any, b: any): any `a < b`
---@field __le? fun(a: any, b: any): any `a <= b`
---@field [any] any

---@alias std.metatable metatable

---The table of all globals.
---@class _G
_G = {}

---The language and its version, such as "Lua 5.4".
---@type string
_VERSION = nil

---The command-line arguments of the script, whose own name is at index 0.
---@type string[]
arg = nil

---Raises an error if `value` is false or nil, with the next argument as its message. Otherwise returns all arguments.
---@generic T, A
---@param value? T
---@param ... A...
---@return NonNilable<T> value
---@return A...
function assert(value, ...) end

---Controls the garbage collector. Without an option, runs a full cycle.
---@version 5.2
---@overload fun(option: "count"): (kilobytes: number, odd_bytes: integer)
---@overload fun(option: "isrunning"): boolean
---@overload fun(option: "step", size?: integer): boolean
---@overload fun(option?: gcoptions|"setmajorinc", ...: any): any
function collectgarbage(option, ...) end

---Controls the garbage collector. Without an option, runs a full cycle.
---@version 5.1, 5.3, 5.4
---@overload fun(option: "count"): number
---@overload fun(option: "isrunning"): boolean
---@overload fun(option: "step", size?: integer): boolean
---@overload fun(option?: gcoptions, ...: any): any
function collectgarbage(option, ...) end

---Controls the garbage collector. Without an option, runs a full cycle.
---A change of mode or of a parameter gives the former one.
---@version >5.5
---@overload fun(option: "count"): number
---@overload fun(option: "isrunning"): boolean
---@overload fun(option: "step", bytes?: integer): boolean
---@overload fun(option: "incremental"|"generational"): "incremental"|"generational"
---@overload fun(option: "param", name: gcparameter, value?: integer): integer
---@overload fun(option?: "collect"|"stop"|"restart"): integer
function collectgarbage(option, ...) end

---Runs a Lua file, or standard input, and returns its results. Errors reach the caller.
---@param filename? string
---@return any ...
function dofile(filename) end

---Raises an error. A string gains the position of the function at `level`: 1 is this one, 2 its caller, 0 none.
---@param message? any
---@param level? integer
---@return never
function error(message, level) end

---Gives the memory in use, in kilobytes.
---@version 5.1
---@deprecated Use `collectgarbage("count")`.
---@return integer
function gcinfo() end

---Gives the environment of a function, or of the one at a stack level (1 by default).
---@version 5.1
---@param f? integer|function
---@return table
---@nodiscard
function getfenv(f) end

---Gives the metatable of a value, or its `__metatable` field if it has one, or nil.
---@param object any
---@return any metatable
---@nodiscard
function getmetatable(object) end

---Iterates over a list in order, from index 1 to the first nil.
---@generic V
---@param list V[]
---@return fun(list: V[], index?: integer): (integer, V) iterator
---@return V[] list
---@return integer start
function ipairs(list) end

---Compiles a string, or the pieces that a function returns, without running it.
---@version >5.2, JIT
---@param chunk string|function
---@param chunkname? string The name used in messages.
---@param mode? loadmode|string
---@param env? any The globals of the chunk.
---@return_overload function
---@return_overload nil, string
function load(chunk, chunkname, mode, env) end

---Compiles a Lua file, or standard input, without running it.
---@version >5.2, JIT
---@param filename? string
---@param mode? loadmode|string
---@param env? any The globals of the chunk.
---@return_overload function
---@return_overload nil, string
function loadfile(filename, mode, env) end

---Compiles a string without running it. In LuaJIT it is the same as `load`.
---@version 5.1
---@param text string|function
---@param chunkname? string The name used in messages.
---@param mode? loadmode|string Only in LuaJIT.
---@param env? table The globals of the chunk; only in LuaJIT.
---@return_overload function
---@return_overload nil, string
function loadstring(text, chunkname, mode, env) end

---Creates a module and makes it the environment of the caller. Each further argument is called with the module.
---@version 5.1
---@param name string
---@param ... any
function module(name, ...) end

---Creates an empty userdata: with a new metatable for `true`, or sharing that of another proxy.
---@version 5.1
---@param prototype? boolean|userdata
---@return userdata
function newproxy(prototype) end

---Gives the entry of a table that follows `key`, the first one for nil, and nil after the last.
---@generic K, V
---@param t table<K, V>
---@param key? any
---@return_overload K, V
---@return_overload nil, nil
---@nodiscard
function next(t, key) end

---Iterates over all keys and values of a table, in no set order.
---@version <5.4
---@generic K, V
---@param t table<K, V>
---@return fun(t: table<K, V>, key?: K): (K, V) iterator
---@return table<K, V> t
---@return K? start
function pairs(t) end

---Iterates over all keys and values of a table, in no set order.
---@version >5.5
---@generic K, V
---@param t table<K, V>
---@return fun(t: table<K, V>, key?: K): (K, V) iterator
---@return table<K, V> t
---@return K? start
---@return any closing What the loop closes at its end; nil unless `__pairs` gives it.
function pairs(t) end

---Calls a function and catches its errors. Returns true and its results, or false and the error.
---@generic A, R
---@param f async fun(...: A...): R...
---@param ... A...
---@return_overload true, R...
---@return_overload false, any
function pcall(f, ...) end

---Writes its arguments to standard output as `tostring` shows them, with tabs between and a newline after.
---@param ... any
function print(...) end

---Compares two values without calling `__eq`.
---@param a any
---@param b any
---@return boolean
---@nodiscard
function rawequal(a, b) end

---Reads `t[key]` without using `__index`.
---@param t table
---@param key any
---@return any
---@nodiscard
function rawget(t, key) end

---Gives the length of a table or a string without calling `__len`.
---@version >5.2
---@param value table|string
---@return integer
---@nodiscard
function rawlen(value) end

---Sets `t[key]` without using `__newindex`, and returns the table.
---@generic T: table
---@param t T
---@param key any
---@param value any
---@return T
function rawset(t, key, value) end

---Loads a module, the first time only, and returns its value. From Lua 5.4, a first load also tells where it was found.
---@param modname string
---@return any module
---@return any ...
function require(modname) end

---Gives the further arguments from position `index` on, which counts from the end if negative; for "#", their number.
---@param index integer
---@param ... any
---@return any ...
---@overload fun(index: "#", ...: any): integer
---@nodiscard
function select(index, ...) end

---Sets the environment of a function, or of the one at a stack level, and returns that function.
---@version 5.1
---@param f integer|function
---@param env table
---@return function
function setfenv(f, env) end

---Sets the metatable of a table, or removes it for nil, and returns the table.
---@generic T: table
---@param t T
---@param metatable? metatable|table
---@return T
function setmetatable(t, metatable) end

---Converts a value to a number, or gives nil if it is none. With a base from 2 to 36, reads an integer in that base.
---@param value any
---@return number?
---@overload fun(value: any, base: integer): integer
---@overload fun(value: any, base?: integer): number?
---@nodiscard
function tonumber(value) end

---Converts any value to a string, through `__tostring` if it has that.
---@param value any
---@return string
---@nodiscard
function tostring(value) end

---Gives the name of a value's type.
---@param value any
---@return type
---@nodiscard
function type(value) end

---Returns the elements of a list from `i` (1 by default) to `j` (its length by default).
---@version 5.1
---@generic T, const From, const To
---@param list T
---@param i? From
---@param j? To
---@return std.Unpack<T, From, To>
---@nodiscard
function unpack(list, i, j) end

---Emits its joined arguments as a warning. The messages "@on" and "@off" switch warnings on and off.
---@version >5.4
---@param message string|number
---@param ... string|number
function warn(message, ...) end

---Like `pcall`, but an error goes through `handler` before the stack unwinds.
---@version >5.2, JIT
---@generic A, R
---@param f async fun(...: A...): R...
---@param handler function
---@param ... A...
---@return_overload true, R...
---@return_overload false, any
function xpcall(f, handler, ...) end
