--$ # Functions written as free names under a local `_ENV` are members of that table.
local aux = require("aux")
print(aux.split("a"))
--$ file aux.lua
local _ENV = {}
function split(text) return text end
return _ENV
