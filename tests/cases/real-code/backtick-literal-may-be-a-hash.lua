--$ # In some games a backtick literal is an integer.
print(`SOME_NAME` & 0xFFFFFFFF)
--$ file .luarc.json
{ "runtime.version": "Lua 5.4", "runtime.nonstandardSymbol": ["`"] }
