--$ # A name from the host or from a missing library is reported once in a file that uses it throughout.
host.open() --$ diag undefined-global
host.read(host.name, host.size)
host.write(host.name)
---@param a Vector --$ diag undefined-doc-name
---@param b Vector
---@param c Vector
---@param d Vector
---@return Vector, Vector
local function pick(a, b, c, d) return a or b, c or d end
print(rare) --$ diag undefined-global
print(rare) --$ diag undefined-global
return pick
