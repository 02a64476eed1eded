--$ # Faults that Lua itself refuses carry the codes that LuaLS gives them.
local limit <const> = 1
limit = 2 --$ diag set-const
--$ file break.lua
break --$ diag break-outside
--$ file label.lua
goto nowhere --$ diag no-visible-label
--$ file twice.lua
::a:: --$ allow redefined-label
::a:: --$ diag redefined-label
--$ file scope.lua
goto late --$ diag jump-local-scope
local x = 1
::late::
print(x)
--$ file dots.lua
local function f() return ... end --$ diag unexpect-dots
--$ file unequal.lua
print(1 != 2) --$ diag err-nonstandard-symbol
--$ file escape.lua
print("\q") --$ diag err-esc
--$ file number.lua
print(1e) --$ diag *
--$ file attribute.lua
local x <final> = 1 --$ diag unknown-attribute
--$ file expression.lua
local x = 1
x + 1 --$ diag exp-in-action
