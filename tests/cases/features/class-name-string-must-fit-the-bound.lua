--$ # The class that a backtick string names must fit the bound.
---@class Widget
---@class Sound
---@generic T: Widget
---@param name `T`
---@return T
local function make(name) error(name) end
make("Widget")
make("Sound") --$ diag param-type-mismatch
