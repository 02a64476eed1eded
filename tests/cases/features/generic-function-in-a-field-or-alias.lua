--$ # A function stays generic where it is stored, returned, aliased or typed by `fun<T>`.
---@alias Identity fun<T>(value: T): T
---@generic T
---@param list T[]
---@return T
local function first(list) return list[1] end
local tools = { first = first }

---@generic T
---@param value T
---@return fun(): T
local function constant(value) return function() return value end end

---@generic F: function
---@param action F
---@return F
local function once(action) return action end

---@param same Identity
---@param names string[]
return function(same, names)
  local a = same(names) --$ type a string[]
  local b = tools.first(names) --$ type b string
  local c = constant(names)() --$ type c string[]
  local d = once(first)(names) --$ type d string
  local e = first(first({ names })) --$ type e string
  once(string.rep)("a") --$ diag missing-parameter ;; allow discard-returns
end
