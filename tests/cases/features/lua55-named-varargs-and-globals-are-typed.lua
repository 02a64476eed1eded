--$ # In Lua 5.5 a named vararg is a list of the declared type, and a declared global keeps its annotation.
global print
---@type integer
global Lives = 3
global <const> Name = "a"
global function Greet() return Name end

---@param ... string
local function join(...words)
  local first, count = words[1], words.n --$ type first string ;; type count integer
end
join(1) --$ diag param-type-mismatch
Lives = "many" --$ diag assign-type-mismatch
Name = "b" --$ diag *
local greeting = Greet() --$ type greeting string
--$ file .luarc.json
{ "runtime.version": "Lua 5.5" }
