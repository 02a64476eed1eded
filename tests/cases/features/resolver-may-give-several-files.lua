--$ # Of several files that a resolver names, one that exists is used.
local got = require("alias:tool").size --$ type got integer ;; def size size
--$ file tool.lua
return { size = 1 } --$ label size
--$ file .plugin.lua
function ResolveRequire(root, name)
  local rest = name:match("^alias:(.+)")
  return rest and { root .. "/missing/" .. rest .. ".lua", root .. "/" .. rest .. ".lua" }
end
--$ file .luarc.json
{ "runtime": { "plugin": ".plugin.lua" } }
