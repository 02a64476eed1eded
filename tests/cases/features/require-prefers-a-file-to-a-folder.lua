--$ # `?.lua` is tried before `?/init.lua`, a `lua/` folder is searched, and names are case-sensitive.
local both = require("both").from --$ type from string
local nested = require("plugin.util").size --$ type size integer
local root = require("plugin").name --$ type root string ;; offers (" plugin plugin.util both
--$ file both.lua
return { from = "file" }
--$ file both/init.lua
return { from = 1 }
--$ file lua/plugin/util.lua
return { size = 1 }
--$ file lua/plugin/init.lua
return { name = "plugin" }
