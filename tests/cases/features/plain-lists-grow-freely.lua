--$ # An unannotated list or map takes more items and tells their type.
local words = { "a" }
words[#words + 1] = "b"
words[5] = "e"
local second = words[2] --$ type second string
local sizes = { a = 1 }
sizes[words[1]] = 2
sizes.b = "two"

local rows = { { id = 1, name = "a" }, { id = 2 } }
for _, row in ipairs(rows) do
  local id = row.id --$ type id integer
  print(row.name, row.other)
end

local handlers = { open = function() return 1 end, close = function() return 2 end }
local result = handlers[words[1]]() --$ type result integer
