--$ # Tuple parents merge whichever is named first, also through further subclasses; a clash is reported once, where it arises.
---@class Long: [string, integer, boolean]
---@class Short: [string, integer]
---@class LongFirst: Long, Short
---@class ShortFirst: Short, Long
---@class Grandchild: ShortFirst
---@class Extended: Short, [string, integer, number]
---@class Crossed: Long, Extended --$ diag tuple-parent-mismatch
---@class Direct: [string], [integer] --$ diag tuple-parent-mismatch
---@class ArrayFirst: (string|integer)[], Short --$ diag tuple-array-overlap
---@class Narrow: string[], Short --$ diag tuple-parent-mismatch

---@param a LongFirst
---@param b Grandchild
---@param c Extended
---@param d ArrayFirst
return function(a, b, c, d)
  local one = a[3] --$ type one boolean
  local two = b[3] --$ type two boolean
  local three = c[3] --$ type three number
  local four = d[2] --$ type four integer
  local five = d[3] --$ type five string|integer
  print(b[4]) --$ diag tuple-index-range
end
