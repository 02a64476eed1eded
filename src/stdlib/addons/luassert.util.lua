---@meta luassert.util

---Helpers for writing assertions.
---@class luassert.util
---@field [string] any
local util = {}

---Tells whether a value is a function or has `__call`.
---@param value any
---@return boolean
function util.callable(value) end

---Tells whether two values are deeply equal and, if not, may give the keys that lead to a difference.
---@param a any
---@param b any
---@param ignore_metatables? boolean Compares contents even where there is `__eq`.
---@return boolean
---@return any ...
function util.deepcompare(a, b, ignore_metatables) end

---Copies a value at every depth.
---@generic T
---@param value T
---@param copy_metatables? boolean
---@return T
function util.deepcopy(value, copy_metatables) end

---Tells whether a value is a string or has `__tostring`.
---@param value any
---@return boolean
function util.hastostring(value) end

---Gives a list of the arguments, with their number in the field `n`.
---@param ... any
---@return table
function util.pack(...) end

---Copies the top level of a value.
---@generic T
---@param value T
---@return T
function util.shallowcopy(value) end

---Like `table.insert`, for a list that may hold nil and keeps its length in `n`.
---@param list table
---@param ... any
function util.tinsert(list, ...) end

---Like `table.remove`, for a list that may hold nil and keeps its length in `n`.
---@param list table
---@param position? integer
---@return any
function util.tremove(list, position) end

---Like `table.unpack`, for a list that may hold nil and keeps its length in `n`.
---@param list table
---@param i? integer
---@param j? integer
---@return any ...
function util.unpack(list, i, j) end

return util
