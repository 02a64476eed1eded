--$ # Lua 5.3 has integer operators and `utf8`, but no attributes and no `warn`.
local bits = 7 // 2 | 1 << 2 --$ type bits integer
print(utf8.char(65), string.pack("i4", 1), math.maxinteger, table.move({}, 1, 1, 1))
warn("late") --$ diag *
print(coroutine.close(coroutine.create(print))) --$ diag *
--$ file attribute.lua
local limit <const> = 1 --$ diag *
return limit
--$ file suffix.lua
return 1LL --$ diag *
--$ file .luarc.json
{ "runtime.version": "Lua 5.3" }
