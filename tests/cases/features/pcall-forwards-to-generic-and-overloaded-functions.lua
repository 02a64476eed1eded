--$ # A generic or overloaded function keeps its precision through `pcall`, and a pack types a literal.
---@generic A, R
---@param action fun(...: A...): R...
---@param ... A...
---@return R...
local function call(action, ...) return action(...) end
---@generic T
---@param value T
---@return T[]
local function wrap(value) return { value } end
---@overload fun(value: string): integer
---@overload fun(value: integer): string
local function flip(value) end

---@param name string
return function(name)
  local ok, guarded = pcall(wrap, name)
  if ok then print(guarded) end --$ type guarded string[]
  local fine, turned = pcall(flip, #name)
  if fine then print(turned) end --$ type turned string
  local size = call(function(text) return #text end, name) --$ type text string ;; type size integer
end
