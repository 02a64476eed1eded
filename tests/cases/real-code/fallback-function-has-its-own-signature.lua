--$ # The function in `builtin or function` may cover just the forms that its file uses.
local getfenv = getfenv or function(fn)
  local name, value = debug.getupvalue(fn, 1)
  if name == "_ENV" then return value end
  return nil
end
return getfenv
--$ file .luarc.json
{ "runtime.version": "LuaJIT" }
