--$ # A polyfill may use the standard names of another Lua version.
if not table.unpack then
  table.unpack = unpack
end

local setfenv = setfenv
if setfenv then setfenv(1, {}) end

if _VERSION == "Lua 5.1" then
  print(getfenv(1), loadstring("return"))
end

table.pack = table.pack or function(...) return { ... } end
--$ file .luarc.json
{ "runtime.version": "Lua 5.4" }
