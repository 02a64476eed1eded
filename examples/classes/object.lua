---The root of all classes. Calling a class makes an instance and hands the arguments to its `init`.
---@class Object
local Object = {}
Object.__index = Object

local function instantiate(class, ...)
  local instance = setmetatable({}, class)
  instance:init(...)
  return instance
end

function Object:init() end

---Makes a subclass. Put a `@class` line above the call, with an `@overload` for its constructor.
---@return table
function Object:extend()
  local class = {}
  -- Lua does not look for metamethods through `__index`.
  for key, value in pairs(self) do
    if key:find("^__") then
      class[key] = value
    end
  end
  class.__index = class
  return setmetatable(class, { __index = self, __call = instantiate, parent = self })
end

---A shallow copy, of the same class.
---@return self
function Object:clone()
  local copy = {}
  for key, value in pairs(self) do
    copy[key] = value
  end
  return setmetatable(copy, getmetatable(self))
end

---Tells whether the value is an instance of the class or of one of its subclasses.
---@generic T: Object
---@param value any
---@param class T
---@return TypeGuard<T>
function Object.is(value, class)
  local ancestor = getmetatable(value)
  while ancestor and ancestor ~= class do
    ancestor = (getmetatable(ancestor) or {}).parent
  end
  return ancestor ~= nil
end

return Object
