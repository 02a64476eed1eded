---@meta table

---Functions on tables, most of them on lists.
---@class tablelib
table = {}

---Joins the strings and numbers of a list, from `i` (1 by default) to `j` (its length by default).
---@param list table
---@param separator? string|number
---@param i? integer
---@param j? integer
---@return string
---@nodiscard
function table.concat(list, separator, i, j) end

---Creates an empty table with room for that many list elements and other fields.
---@version >5.5
---@param elements integer
---@param fields? integer
---@return table
---@nodiscard
function table.create(elements, fields) end

---Calls a function with each key and value until it returns something other than nil, and returns that.
---@version 5.1
---@deprecated Use `pairs`.
---@param t table
---@param visit function
---@return any
function table.foreach(t, visit) end

---Calls a function with each index and element until it returns something other than nil, and returns that.
---@version 5.1
---@deprecated Use `ipairs`.
---@param list table
---@param visit function
---@return any
function table.foreachi(list, visit) end

---Gives the length of a list.
---@version 5.1
---@deprecated Use the `#` operator.
---@param list table
---@return integer
---@nodiscard
function table.getn(list) end

---Appends a value to a list, or puts it at a position and shifts later elements up.
---@generic T
---@param list T[]
---@param value T
---@overload fun(list: T[], position: integer, value: T)
function table.insert(list, value) end

---Gives the largest positive numeric key, or 0.
---@version 5.1
---@param t table
---@return integer
---@nodiscard
function table.maxn(t) end

---Copies the elements `first` to `last` into `target` (the source by default), starting at `to`. Returns the target.
---@version >5.3, JIT
---@param source table
---@param first integer
---@param last integer
---@param to integer
---@param target? table
---@return table target
function table.move(source, first, last, to, target) end

---Gives a list of the arguments, with their number in the field `n`.
---@version >5.2
---@param ... any
---@return { n: integer, [any]: any }
---@nodiscard
function table.pack(...) end

---Removes and returns the element at a position (the last by default), and shifts later elements down.
---@generic T
---@param list T[]
---@param position? integer
---@return T
function table.remove(list, position) end

---Sorts a list in place. Equal elements may change their order.
---@generic T
---@param list T[]
---@param less? fun(a: T, b: T): boolean? Tells whether `a` must come before `b`; `<` by default.
function table.sort(list, less) end

---Returns the elements of a list from `i` (1 by default) to `j` (its length by default).
---@version >5.2
---@generic T, const From, const To
---@param list T
---@param i? From
---@param j? To
---@return std.Unpack<T, From, To>
---@nodiscard
function table.unpack(list, i, j) end

return table
