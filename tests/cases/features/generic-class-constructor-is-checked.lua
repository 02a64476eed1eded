--$ # A constructor and an assignment for a generic class use its type arguments, also nested ones.
---@class Slot<T>
---@field value T
---@field spare? T[]
---@field on_change? fun(old: T)
---@field [integer] T

---@type Slot<string>
local slot = { value = "a", on_change = function(old) end } --$ type old string
slot.value = 1 --$ diag assign-type-mismatch
slot.spare = { "a", 2 } --$ diag assign-type-mismatch
slot[1] = true --$ diag assign-type-mismatch
---@type Slot<Slot<integer>>
local nested = { value = { value = "a" } } --$ diag assign-type-mismatch
---@type Slot<integer>[]
local list = { slot } --$ diag assign-type-mismatch
---@type Slot<any>
local loose = slot
---@type Slot<string>
local empty = {} --$ diag missing-fields
---@type Slot<string?>
local optional = {}
