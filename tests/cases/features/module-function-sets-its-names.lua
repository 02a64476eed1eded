--$ # `module` of Lua 5.1 gives its file `_M`, `_NAME` and `_PACKAGE`.
module("shapes", package.seeall)
print(_M, _NAME, _PACKAGE)
--$ file other.lua
print(_NAME) --$ diag undefined-global
--$ file .luarc.json
{ "runtime.version": "Lua 5.1" }
