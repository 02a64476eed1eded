--$ # An enum may have negative, computed and bracketed members, and serve as the key of a map.
---@enum Flag
local Flag = { None = -1, Read = 1 << 0, Write = 1 << 1, ["Read-Write"] = 3 }

---@param flag Flag
local function open(flag) end
open(Flag.Write)
open(Flag["Read-Write"])
open(-1)
open(2)
open(Flag.Read | Flag.Write)
open("Read") --$ diag param-type-mismatch
print(Flag["Execute"]) --$ diag undefined-field

---@type table<Flag, string>
local names = { [Flag.Read] = "r" }
local name = names[Flag.Write] --$ type name string
for flag in pairs(names) do open(flag) end --$ type flag Flag
for _, flag in pairs(Flag) do open(flag) end
