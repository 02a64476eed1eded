--$ # A bound gives a type parameter its members in the body, and limits arguments of calls and of classes.
---@class Sized
---@field size integer
---@class Crate: Sized
---@field label string
---@class Shelf<T: Sized>
---@field top T

---@generic T extends Sized
---@param a T
---@param b T
---@return T
local function larger(a, b)
  local size = a.size --$ type size integer ;; offers a. size
  print(a.label) --$ diag undefined-field
  return a.size > b.size and a or b
end

---@generic N: number|string
---@param value N
---@return N
local function same(value) return value end

---@generic T: { id: integer }, L: T[]
---@param list L
---@return L
local function sorted(list) return list end

---@param crate Crate
---@param shelf Shelf<Crate>
---@param bare Shelf
---@param wrong Shelf<string> --$ diag *
---@param count integer
return function(crate, shelf, bare, wrong, count)
  local big = larger(crate, shelf.top) --$ type big Crate
  local kept = same(count) --$ type kept integer
  same(true) --$ diag param-type-mismatch
  larger(crate, count) --$ diag param-type-mismatch
  larger({}, crate) --$ diag *
  sorted(count) --$ diag param-type-mismatch
end
