--$ # A backtick generic with text around it, a bound, or in a method still names a class.
---@class ui.Widget
---@class ui.ButtonWidget: ui.Widget --$ label button
---@field text string

---@class Factory
local Factory = {}

---@generic T
---@param name ui.`T`Widget
---@return T
function Factory.widget(name) error(name) end

---@generic T: ui.Widget
---@param name `T`
---@return T[]
function Factory:all(name) return {} end

---@generic T
---@param name `T`
---@param fields Partial<T>
---@return T?
function Factory.with(name, fields) end

local button = Factory.widget("Button") --$ type button ui.ButtonWidget ;; def Button button ;; offers (" Button
local buttons = Factory:all("ui.ButtonWidget") --$ type buttons ui.ButtonWidget[] ;; def ButtonWidget button
Factory.with("ui.ButtonWidget", { text = 1 }) --$ diag assign-type-mismatch
Factory.with("Nothing", {}) --$ allow undefined-doc-name
