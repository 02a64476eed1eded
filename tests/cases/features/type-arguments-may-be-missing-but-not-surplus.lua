--$ # Missing type arguments are `unknown`, silently. Surplus ones get a message.
---@class Pair<A, B>
---@field first A
---@field second B
---@class Plain
---@alias Boxed<T> { value: T }

---@param half Pair<string>
---@param bare Pair
---@param boxed Boxed
---@param many Pair<string, string, string> --$ diag *
---@param plain Plain<string> --$ diag *
---@param partial Partial<Plain, Plain> --$ diag *
return function(half, bare, boxed, many, plain, partial)
  local first = half.first --$ type first string
  local second = half.second --$ type second unknown
  local value = boxed.value --$ type value unknown
  print(bare.first.anything)
  bare = half
end
