--$ # A method may return its class with other type arguments, step by step.
---@class Schema<T>
---@field parse fun(self: Schema<T>, raw: any): T
---@field optional fun(self: Schema<T>): Schema<T?>
---@field list fun(self: Schema<T>): Schema<T[]>
---@alias Parsed<S> S extends Schema<infer T> and T or never

---@generic Shape
---@param shape Shape
---@return Schema<{ [K in keyof Shape]: Parsed<Shape[K]> }>
local function record(shape) error(shape) end

---@param text Schema<string>
---@param count Schema<integer>
return function(text, count)
  local names = text:list():optional():parse(1) --$ type names string[]?
  local user = record({ name = text, age = count:optional() }):parse({})
  local name, age = user.name, user.age --$ type name string ;; type age integer?
end
