--$ # Two `(file)` types of one name are two types. `(private)` is still seen from other files, as Neovim's runtime needs.
---@class (file) State
---@field count integer
---@alias (file) Id integer

---@param state State
---@param id Id
---@param shared Shared
return function(state, id, shared)
  print(id) --$ type id integer
  print(state.count, shared.size)
  print(state.name) --$ diag undefined-field
end
--$ file other.lua
---@class (file) State
---@field name string
---@alias (file) Id string
---@class (private) Shared
---@field size integer
