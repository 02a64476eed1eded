---@meta luassert.spy

---Stands in for a function and records its calls.
---@class luassert.spy
---@field calls table[] For each call, its arguments: copied in `vals`, and as they are in `refs`.
---@field returnvals table[] For each call, its results, in the same form.
---@field callback function The function that it calls.
---@field [string] any
---@overload fun(...: any): (...: any)
local spy = {}

---Tells whether it was called, that often if a count is given, and gives the number of calls.
---@param count? integer
---@param compare? fun(actual: integer, expected: integer): boolean
---@return boolean
---@return integer calls
function spy:called(count, compare) end

---Tells whether some call had the arguments in a list.
---@param arguments table
---@return boolean
---@return any ...
function spy:called_with(arguments) end

---Tells whether some call had the results in a list.
---@param results table
---@return boolean
---@return any ...
function spy:returned_with(results) end

---Forgets the recorded calls.
---@return self
function spy:clear() end

---Puts the original function back and returns it.
---@return any original
function spy:revert() end

---Creates spies. Calling it is the same as calling `new`.
---@class luassert.spy.library
---@overload fun(f?: any): luassert.spy
local library = {}

---Tells whether a value is a spy or a stub.
---@param value any
---@return boolean
function library.is_spy(value) end

---Creates a spy that calls a function.
---@param f? any
---@return luassert.spy
function library.new(f) end

---Replaces a function of a table with a spy that calls it.
---@param target any
---@param key any
---@return luassert.spy
function library.on(target, key) end

return library
