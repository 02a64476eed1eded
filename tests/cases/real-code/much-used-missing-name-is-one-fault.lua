--$ # A name from the host or from a missing library is reported once in a file that uses it throughout.
host.open() --$ diag undefined-global
host.read(host.a, host.b, host.c, host.d, host.e, host.f)
host.write(host.a, host.b, host.c, host.d, host.e, host.f)
---@param a Vector --$ diag undefined-doc-name
---@param b [Vector, Vector, Vector, Vector, Vector, Vector]
---@param c [Vector, Vector, Vector, Vector, Vector, Vector]
local function pick(a, b, c) return a or b or c end
print(rare) --$ diag undefined-global
print(rare) --$ diag undefined-global
return pick
