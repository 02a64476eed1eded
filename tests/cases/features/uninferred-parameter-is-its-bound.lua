--$ # A bounded type parameter that no argument fixes is its bound.
---@class Base
---@generic T: Base
---@param parent? T
---@return T
local function derive(parent) error(parent) end
local derived = derive() --$ type derived Base
