--$ # A field read through a helper type is the field of the class: for definition, references, rename and hover.
---@param changes Partial<Font>
---@param picked Pick<Font, "family">
---@param deep DeepPartial<{ font: Font }>
return function(changes, picked, deep)
  print(changes.size) --$ def size decl ;; label use ;; hover size In points.
  print(picked.family) --$ def family family
  print(deep.font.size) --$ label use ;; refs size decl use
  ---@type Partial<Font>
  local made = { size = 2 } --$ label use ;; def size decl ;; rename size decl use
end
--$ file font.lua
---@class Font
---@field size number In points. --$ label decl ;; rename size decl use
---@field family string --$ label family
