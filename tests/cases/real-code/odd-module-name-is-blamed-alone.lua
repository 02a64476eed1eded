--$ # One odd spelling of a module's name is one fault, at the odd one; not at every use of the usual name.
print(require("util"), require("one"), require("two"))
--$ file src/util.lua
return {}
--$ file src/one.lua
return require("util")
--$ file src/two.lua
return require("util")
--$ file src/a_test.lua
print(require("src/util")) --$ allow different-requires
