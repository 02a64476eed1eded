--$ # A table with `__index` and `__newindex` functions answers with what `__index` gives, whatever was assigned.
local function make_option(name)
  return { append = function(_, value) print(name, value) end }
end
options = setmetatable({}, {
  __index = function(_, name) return make_option(name) end,
  __newindex = function(_, name, value) print(name, value) end,
})

options.flags = "ab"
options.flags:append("c") --$ offers flags: append
--$ file other.lua
options.flags:append("d")
local plain = {}
plain.flags = "ab"
plain.flags:append("c") --$ diag undefined-field
