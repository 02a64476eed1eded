--$ # An overload of a class with a `self` describes its `__call`.
---@class Base
---@overload fun(self: Base, size: integer): Base
local Base = {}
---@class Button: Base
local Button = {}

local button = Button(1) --$ type button Button
Base() --$ diag missing-parameter
---@class Step
---@field order integer
---@overload fun(self: Step): Step
local Step = {}
return button, Step({ order = 1 })
