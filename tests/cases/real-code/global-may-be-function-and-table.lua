--$ # A global that is given both a stub function and a table may be either, so a member of the table is no fault.
---@param key string
function cache(key) print(key) end --$ allow lowercase-global

_ENV.cache = setmetatable({ game = "a" }, { __call = print })
--$ file other.lua
cache = { resource = "b" } --$ allow lowercase-global
--$ file user.lua
print(cache.game, cache.resource)
cache.coords = 1
