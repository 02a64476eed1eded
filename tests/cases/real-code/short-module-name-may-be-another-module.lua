--$ # A file that one name finds only by its end may not be the module that is meant.
local installed = require("json") --$ diag different-requires
local own = require("tools.json") --$ diag different-requires
print(installed.decode("1"), own.encode(1))
--$ file tools/json.lua
return { encode = tostring }
