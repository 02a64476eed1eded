--$ # Type names, helper types and type parameters are offered in every tag, and lead to all their declarations.
---@class Widget --$ label widget
---@alias Width integer --$ label width
---@enum Wind
local Wind = { North = 1 }

---@class Button: Widget --$ offers Wi Widget ;; def Widget widget
---@field size table<string, Width> --$ offers Wi Width Wind Widget ;; def Width width

---@generic Item --$ label item
---@param item Item --$ offers Ite Item ;; def Item item
---@param some Partial<Widget> --$ offers Part Partial ;; def Widget widget
---@return Wind.North --$ offers Wind. North
local function make(item, some) return 1 end
--$ file more.lua
---@class Widget --$ label widget
