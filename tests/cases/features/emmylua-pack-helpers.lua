--$ # `std.Unpack`, `std.Select`, `std.ConstTpl` and `...T` spread and pick values.
---@generic T
---@param list T
---@return std.Unpack<T>
local function spread(list) return table.unpack(list) end

---@generic T
---@param ... T...
---@return std.Select<T..., 2>
local function rest(...) return select(2, ...) end

---@generic T
---@param value std.ConstTpl<T>
---@return T
local function exact(value) return value end

---@alias Make<C> C extends new (fun(...: infer P): any) and P or never
---@class Pen
---@overload fun(width: number): Pen

---@param row [string, integer]
---@param many fun(): ...string
---@param made Make<Pen>
return function(row, many, made)
  local name, size = spread(row) --$ type name string ;; type size integer
  local second = rest(name, size) --$ type second integer
  local mode = exact("r") --$ type mode "r"
  local _, word = many() --$ type word string
  local width = made[1] --$ type width number
end
