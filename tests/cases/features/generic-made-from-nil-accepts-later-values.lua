--$ # A type argument guessed from a lone `nil` says nothing.
---@class Cell<T>
---@field set fun(self: Cell<T>, value: T)

---@generic T
---@param initial T
---@return Cell<T>
local function cell(initial) error(initial) end

cell(nil):set("later")
