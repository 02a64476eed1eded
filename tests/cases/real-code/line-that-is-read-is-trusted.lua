--$ # Reading from a file gives `nil` at its end, which is forgiven by default.
local file = assert(io.open("version"))
local line = file:read("l") --$ type line string?
print(line:upper())
