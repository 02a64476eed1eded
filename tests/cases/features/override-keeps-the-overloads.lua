--$ # An unannotated override of an overloaded method has the same overloads.
---@class Base
local Base = {}
---@param key string
---@return string
---@overload fun(self: Base, key: integer): integer
function Base:look(key) return key end
---@class Child: Base
local Child = {}
function Child:look(key) return Base.look(self, key) end
local found = Child:look(1) --$ type found integer
local named = Child:look("a") --$ type named string
