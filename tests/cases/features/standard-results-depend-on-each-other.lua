--$ # The results of `io.open`, `string.find` and `load` narrow each other.
local file, problem = io.open("notes")
if not file then
  print(problem:upper()) --$ type problem string
  return
end
file:close()

local from, to = ("text"):find("x")
if from then print(to + 1) end --$ type to integer

local chunk, message = load("return 1")
if message then return end
chunk()
