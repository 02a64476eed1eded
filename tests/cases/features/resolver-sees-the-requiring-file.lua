--$ # `ResolveRequire` gets the requiring file, so one name may lead to different modules.
--$ file .luarc.json
{ "runtime.plugin": ".tools/resolve.lua" }
--$ file .tools/resolve.lua
function ResolveRequire(_, name, source)
  local sibling = name:match("^%./(.+)$")
  if sibling then return { (source:gsub("[^/]+$", sibling .. ".lua")) } end
end
--$ file a/config.lua
return { value = "text" } --$ label a ;; refs value a a-use
--$ file b/config.lua
return { value = 1 }
--$ file a/main.lua
local got = require("./config").value --$ type got string ;; label a-use ;; rename value a a-use
--$ file b/main.lua
local config = require("./config")
local got = config.value --$ type got integer ;; offers config. value
local ok, guarded = pcall(require, "./config")
if ok then
  local same = guarded.value --$ type same integer
end
---@module "./config"
local declared
local again = declared.value --$ type again integer
