--$ # The class's own constructor needs no fields, but those that it gives are checked.
---@class Settings
---@field width integer
---@field title string
---@field on_save fun(path: string)
local Settings = {
  width = "wide", --$ diag assign-type-mismatch
  on_save = function(path) end, --$ type path string
  extra = true,
}
Settings.title = 1 --$ diag assign-type-mismatch
local extra = Settings.extra --$ type extra boolean

---@type Settings
local copy = { width = 1, title = "a", on_save = print }
