--$ # `for x in list do` calls the list, which Lua refuses. `__pairs` types a loop over `pairs`.
---@class Ring
---@field __pairs fun(self: Ring): fun(): string, boolean
---@param names string[]
---@param ring Ring
return function(names, ring)
  for _ in names do print(1) end --$ diag call-non-callable
  for key, flag in pairs(ring) do print(key, flag) end --$ type key string ;; type flag boolean
end
