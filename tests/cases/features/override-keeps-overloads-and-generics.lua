--$ # An override of a generic or overloaded method is generic or overloaded too.
---@class Base
local Base = {}
---@generic T
---@param value T
---@return T[]
function Base:wrap(value) return { value } end
---@param key string
---@return string
---@overload fun(self: Base, key: integer): integer
function Base:look(key) return key end
---@return self
function Base:copy() return self end

---@class Child: Base
---@field extra boolean
local Child = {}
function Child:wrap(value) return { value, value } end
function Child:look(key) return Base.look(self, key) end
function Child:copy() return self end

---@param child Child
---@param name string
return function(child, name)
  local wrapped = child:wrap(name) --$ type wrapped string[]
  local found = child:look(1) --$ type found integer
  local copy = child:copy() --$ type copy Child
end
