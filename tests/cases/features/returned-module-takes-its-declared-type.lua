--$ # `@type` above a file's `return` checks and types the table, and is what `require` gives.
local spec = require("spec") --$ type spec Spec
--$ file spec.lua
---@class Spec
---@field [1] string
---@field config? fun(name: string)
---@field lazy? boolean

---@type Spec
return {
  "owner/plugin",
  config = function(name) end, --$ type name string
  lazy = "yes", --$ diag assign-type-mismatch
}
