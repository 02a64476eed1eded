--$ # An operator is found for each member of a union, for aliases, and for a class that extends a primitive.
---@class Metres
---@operator add(Metres): Metres
---@operator mul(number): Metres
---@class Seconds
---@operator mul(number): Seconds
---@alias Length Metres
---@class string
---@operator mod(any[]): string

---@param either Metres|Seconds
---@param length Length
---@param factor 2|3
return function(either, length, factor)
  local scaled = either * factor --$ type scaled Metres|Seconds
  local total = length
  for _ = 1, 3 do total = total + length end
  print(total) --$ type total Metres
  local text = "%d" % { 1 } --$ type text string
end
