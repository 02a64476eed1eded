--$ # A slot that admits nil need not be given, and a slot past the end may be neither read nor written.
---@class Cursor: [integer, integer, string?]
---@type Cursor
local short = { 1, 2 }
---@type Cursor
local shorter = { 1 } --$ diag missing-fields
local label = short[3] --$ type label string?
short[3] = nil
short[4] = 1 --$ diag tuple-index-range
local size = #short --$ type size integer

---@param pair [string, integer]
local function take(pair) end
take({ "a", 1 })
take({ "a" }) --$ diag missing-fields
take({ 1, "a" }) --$ diag *
take({ [2] = 1, [1] = "a" })

---@type [[integer, string], boolean][]
local nested = { { { 1, "a" }, true }, { { 1, 2 }, true } } --$ diag assign-type-mismatch
local inner = nested[1][1][2] --$ type inner string
