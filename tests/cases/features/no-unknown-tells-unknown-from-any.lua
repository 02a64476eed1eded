--$ # `no-unknown` reports what could not be typed, and accepts a declared `any`.
---@param declared any
local function use(declared)
  local fine = declared.value
  local known = #tostring(declared)
  local lost = require("missing") --$ diag no-unknown ;; allow unresolved-require
  return fine, known, lost
end
return use
--$ file .luarc.json
{ "diagnostics.neededFileStatus": { "no-unknown": "Any" } }
