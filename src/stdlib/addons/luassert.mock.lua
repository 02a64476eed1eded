---@meta luassert.mock

---Spies on, or stubs, all functions of a table. Calling it is the same as calling `new`.
---@class luassert.mock.library
---@overload fun(target: any, use_stubs?: boolean, f?: function): any
local library = {}

---Forgets the calls that the spies and stubs of a table have recorded.
---@param target any
---@return any target
function library.clear(target) end

---Replaces every function in a table, at any depth, with a spy or a stub.
---@param target any
---@param use_stubs? boolean
---@param f? function What the stubs call.
---@return any target
function library.new(target, use_stubs, f) end

---Puts the original functions of a table back.
---@param target any
---@return any target
function library.revert(target) end

return library
