---@meta luassert.stub

---Sets what a stub does.
---@class luassert.stub.behaviour
---@field returns fun(...: any): luassert.stub # Makes it return these values.
---@field invokes fun(f: any): luassert.stub # Makes it call a function.

---A spy that does not call the function that it replaces.
---@class luassert.stub: luassert.spy, luassert.stub.behaviour
---@field by_default luassert.stub.behaviour What it does for arguments that `on_call_with` has not named.
---@field on_call_with fun(...: any): luassert.stub.behaviour # What it does for these arguments.
---@overload fun(...: any): (...: any)

---Creates stubs. Calling it is the same as calling `new`.
---@class luassert.stub.library
---@overload fun(target?: any, key?: any, ...: any): luassert.stub
local library = {}

---Replaces a function of a table with a stub, or without arguments creates a lone one.
---@param target? any
---@param key? any
---@param ... any Its results, or one function for it to call.
---@return luassert.stub
function library.new(target, key, ...) end

return library
