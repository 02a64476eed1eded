--$ # A `(file)` type is visible in its own file only, so two of one name neither merge nor clash.
---@class (file) State
---@field count integer
---@alias (file) Id integer
---@param state State
---@param id Id
return function(state, id) --$ type id integer
  print(state.name) --$ diag undefined-field
end
--$ file other.lua
---@class (file) State
---@field name string
---@alias (file) Id string
