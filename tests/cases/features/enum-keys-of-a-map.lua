--$ # A map keyed by an enum or an alias is indexed by members and by their values, and offers its keys.
---@enum Kind
local Kind = { Any = -1, One = 1 }
---@enum Taste
local Taste = { Sweet = "sweet", Sour = "sour" }
---@alias Size "small"|"short"

---@type { [Kind]: { name: string } }
local kinds = { [Kind.One] = { name = 1 } } --$ diag assign-type-mismatch
local a, b = kinds[Kind.Any].name, kinds[-1].name --$ type a string ;; type b string

---@type table<Taste, number>
local prices = {sweet = 1} --$ offers {s sweet sour
local price = prices.sour --$ type price number
---@type { [Size]: number }
local by = { short = 1 } --$ offers s small short
