--$ # An exact class takes only declared fields and methods; a partial one does not demand its parent's.
---@class (exact) Size
---@field width integer
local Size = {}
function Size:grow() self.height = 1 end --$ diag inject-field

---@type Size
local size = { width = 1, colour = "red" } --$ diag inject-field

---@class (partial) Patch: Size
---@field id integer
---@type Patch
local patch = { id = 1 }
---@type Patch
local empty = {} --$ diag missing-fields

---@alias (partial) Event "open"
---@alias (partial) Event "close"
---@param event Event
local function fire(event) end --$ type event "open"|"close"

---@enum (partial) Key
local letters = { A = 1 }
---@enum (partial) Key
local digits = { One = 2 }
---@param key Key
local function press(key) end
press(letters.A)
press(digits.One)
press(3) --$ diag param-type-mismatch
