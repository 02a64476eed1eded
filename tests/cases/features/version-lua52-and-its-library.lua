--$ # Lua 5.2 has `goto`, `bit32` and `table.unpack`, but neither `utf8` nor integer division.
goto done
::done::
local masked = bit32.band(1, 2) --$ type masked integer
print(table.unpack({ 1 }), rawlen({}), "\x41\z  b")
print(utf8) --$ diag undefined-global
print(math.tointeger(1)) --$ diag *
print(setfenv(1, {})) --$ diag *
--$ file division.lua
return 7 // 2 --$ diag *
--$ file escape.lua
return "\u{41}" --$ diag *
--$ file .luarc.json
{ "runtime.version": "Lua 5.2" }
