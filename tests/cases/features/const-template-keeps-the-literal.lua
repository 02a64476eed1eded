--$ # `std.ConstTpl<T>` is the older form of `const T`.
---@generic T
---@param value std.ConstTpl<T>
---@return T
local function exact(value) return value end
local mode = exact("r") --$ type mode "r"
