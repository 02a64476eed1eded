--$ # LuaJIT's own modules are typed.
local buffer = require("string.buffer")
local new_table, clear = require("table.new"), require("table.clear")
local ffi = require("ffi")

local text = buffer.new():put("a", 1):putf("%d", 2):tostring() --$ type text string
local list = new_table(1, 0)
clear(list)
new_table("one", 0) --$ diag param-type-mismatch ;; allow discard-returns
ffi.cdef("int puts(const char *);")
ffi.C.puts(text)
local array = ffi.new("int[2]")
array[0] = array[1] + 1
local size = ffi.sizeof("int") --$ hover size integer
print(ffi.cats("int", 1)) --$ diag undefined-field
print(jit.os == "Linux", bit.lshift(1, 2), 0b101, 2i)
--$ file .luarc.json
{ "runtime.version": "LuaJIT" }
