--$ # Each of several instances may replace a method, in any file, and a replacement is found by definition.
local Button = require("button")
local ok, cancel = Button.new(), Button.new()
function ok:press(times) end --$ type times integer
function cancel:press(times) end
local panel = { close = Button.new() }
function panel.close:press(count) end --$ type count integer

---@param buttons Button[]
return function(buttons)
  for _, button in ipairs(buttons) do
    function button:press(clicks) print(self.text) end --$ type clicks integer ;; type self Button
  end
  buttons[1].press = function(_, taps) end --$ type taps integer
end
--$ file button.lua
---@class Button
---@field text string
local Button = {}
---@return Button
function Button.new() return setmetatable({}, { __index = Button }) end
---@param times integer
function Button:press(times) end
return Button
