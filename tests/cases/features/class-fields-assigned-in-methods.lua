--$ # A field assigned through `self` is known in subclasses and other files, with its annotation.
---@class Dialog: Window
local Dialog = {}
function Dialog:show()
  local title = self.title --$ type title string ;; def title#2 title
  self.lines = { 1 } --$ diag assign-type-mismatch
  local buffer = self.buffer --$ type buffer integer?
end
--$ file window.lua
---@class Window
local Window = {}
---@param title string
function Window:init(title)
  self.title = title --$ label title
  ---@type string[]
  self.lines = {}
  self.buffer = nil ---@type integer?
end
return Window
