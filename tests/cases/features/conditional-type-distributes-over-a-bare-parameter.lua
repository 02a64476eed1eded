--$ # A conditional type distributes over a union only where it tests a bare type parameter.
---@alias Each<T> T extends any and T[] or never
---@alias Whole<T> [T] extends [string] and "yes" or "no"
---@alias IsText<T> T extends string and true or false

---@param each Each<string|integer>
---@param whole Whole<string|integer>
---@param mixed IsText<"a"|1>
---@param text IsText<"a"|"b">
return function(each, whole, mixed, text)
  print(each) --$ type each string[]|integer[]
  print(whole) --$ type whole "no"
  print(mixed) --$ type mixed boolean
  print(text) --$ type text true
end
