--$ # Arithmetic keeps `integer` where Lua does, also round a loop and for a union.
---@param size integer
---@param ratio number
---@param step 1|2
---@param text string
return function(size, ratio, step, text)
  local a = size // ratio --$ type a number
  local b = step * size --$ type b integer
  local c = 1e3 --$ type c number
  local d = 0x10p1 --$ type d number
  local e = ratio & 1 --$ type e integer
  local f = -ratio --$ type f number
  local g = size .. size --$ type g string
  local h = math.min(size, ratio) --$ type h number
  local i = math.fmod(ratio, 2) --$ type i number
  local total = 0
  for n = 1, size do total = total + n end
  print(total) --$ type total integer
end
