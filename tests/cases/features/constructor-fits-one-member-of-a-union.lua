--$ # A constructor needs the fields of one member of a union only, in whichever order they are written.
---@class File
---@field path string
---@class Url
---@field host string
---@field port integer

---@param source File|Url|File[]|string
local function load(source) end
load({ path = "a" })
load({ host = "a", port = 1 })
load({ { path = "a" }, { path = "b" } })
load({ { path = 1 } }) --$ diag *
load({ path = 1 }) --$ diag *

---@type (string|File)[]
local mixed = {
  "a",
  { path = true }, --$ diag assign-type-mismatch
  3, --$ diag assign-type-mismatch
}
---@type Url|File
local neither = { port = 1 } --$ diag missing-fields
---@type integer[]
local named = { size = 1 } --$ allow *
