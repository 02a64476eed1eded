--$ # Arguments that each fit some overload are not enough; a union argument may span several.
---@overload fun(name: string, size: integer): "named"
---@overload fun(id: integer, label: string): "numbered"
local function open(...) end

open("a", 1)
open(1, "a")
open("a", "a") --$ diag param-type-mismatch
open(1, 1) --$ diag param-type-mismatch
open("a") --$ diag missing-parameter
open("a", 1, 2) --$ diag redundant-parameter

---@overload fun(value: string): integer
---@overload fun(value: integer): string
local function flip(value) end

---@generic T
---@param items T[]
---@return T
---@overload fun(items: T[], count: integer): T[]
local function take(items) return items[1] end

---@param either string|integer
---@param raw any
---@param names string[]
return function(either, raw, names)
  local flipped = flip(either) --$ type flipped integer|string
  flip(raw)
  local one, some = take(names), take(names, 2) --$ type one string ;; type some string[]
end
