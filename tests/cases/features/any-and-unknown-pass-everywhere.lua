--$ # `any` and `unknown` go to and from everything, and an undefined name draws one warning only.
---@param text string
local function say(text) end

---@param a any
---@param b unknown
---@param c string|any
---@param d Missing --$ diag undefined-doc-name
return function(a, b, c, d)
  say(a); say(b); say(d)
  print(b.x.y, b(), b + 1, #b, b .. "", c.anything, d.field, d:method(), d[1])
  a, b, d = 1, "x", true
  local module = require("nowhere") --$ allow unresolved-require
  say(module.value)
  module.deep.call()
end
