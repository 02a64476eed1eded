--$ # A field may be added through the class's variable and `self`, under a computed key, or on a map; not on a value.
---@class Widget
local Widget = {}
Widget.count = 0
function Widget:mark() self.marked = true end
function Widget.unmark(self) self.unmarked = true end

---@param widget Widget
---@param shape { size: integer }
---@param map table<string, integer>
---@param key string
---@param list string[]
return function(widget, shape, map, key, list)
  print(widget.marked, widget.unmarked, widget.count)
  widget.extra = 1 --$ diag inject-field
  print(widget.extra)
  shape.colour = "red" --$ diag inject-field
  widget[key] = 1
  map.anything = 1
  print(list.size) --$ diag undefined-field
  print(key.size) --$ diag undefined-field
end
