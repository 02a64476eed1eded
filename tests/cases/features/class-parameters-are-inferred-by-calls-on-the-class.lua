--$ # A call on the class's own table infers the class's type parameters.
---@class Box<T>
---@field value T
---@overload fun(value: T): Box<T>
local Box = {}
---@param value T
---@return Box<T>
function Box.new(value) return { value = value } end
---@param value T
---@return Box<T>
function Box:create(value) return { value = value } end
---@param name string
return function(name)
  local a = Box.new(name) --$ type a Box<string>
  local b = Box:create(name) --$ type b Box<string>
  local c = Box(name) --$ type c Box<string>
end
