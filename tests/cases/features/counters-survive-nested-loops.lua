--$ # A counter or a text that nested loops extend keeps its type.
local count, text = 0, ""
for i = 1, 2 do
  count = count + 1
  for j = 1, 2 do
    if count > 2 then count = count + j end
    while count < i do count, text = count * 2, text .. count end
  end
  repeat count = count - 1 until count < 0
end
print(count, text) --$ type count integer ;; type text string
