--$ # Where the left operand has no fitting operator the right one's is used, also from a metamethod.
---@class Metres
---@operator add(Metres): Metres
---@class Feet
---@operator add(Metres, Feet): Feet
---@class Text
local Text = {}
---@return Text
function Text.__concat(left, right) return Text end
---@class Sub: Metres
---@operator add(Sub, Sub): Sub
---@operator add(Metres, Feet): Feet --$ allow unusable-operator
---@class Pair<T>
---@operator add(Pair<T>, Pair<T>): Pair<T>
---@operator sub(string, integer): Pair<T> --$ diag unusable-operator

---@param metres Metres
---@param feet Feet
---@param text Text
---@param sub Sub
---@param pair Pair<string>
return function(metres, feet, text, sub, pair)
  local a = metres + feet --$ type a Feet
  local b = "a" .. 1 .. text --$ type b Text
  local c = sub + sub --$ type c Sub
  local d = sub + metres --$ type d Metres
  local e = pair + pair --$ type e Pair<string>
end
