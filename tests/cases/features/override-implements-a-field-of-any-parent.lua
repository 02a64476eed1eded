--$ # A method implements a `@field` of its second parent; definition and rename reach the whole family.
---@class Named
---@class Drawable
---@field draw fun(self: Drawable, scale: number): boolean Puts it on screen. --$ label field ;; label all

---@class Icon: Named, Drawable
local Icon = {}
---@override
function Icon:draw(scale) return scale > 0 end --$ type scale number ;; label all ;; label icon

---@param icon Icon
---@param any Drawable
return function(icon, any)
  icon:draw("big") --$ diag param-type-mismatch ;; hover draw Puts it on screen. ;; label all
  any:draw(1) --$ def draw field ;; label all ;; rename draw all
end
