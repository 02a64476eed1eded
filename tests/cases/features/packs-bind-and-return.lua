--$ # Packs may follow fixed parameters, sit in returned functions and tuples, and be a class's parameter.
---@generic F, A, R
---@param action fun(first: F, ...: A...): R...
---@param first F
---@return fun(...: A...): R...
local function bind(action, first) error(first) end

---@generic T
---@param ... T...
---@return boolean, T...
local function tagged(...) return true, ... end

---@generic T...
---@param ... T...
---@return [T...]
local function tuple(...) return { ... } end

---@class Signal<A...>
---@field connect fun(self: Signal<A...>, slot: fun(...: A...))
---@field emit fun(self: Signal<A...>, ...: A...)

---@param text string
---@param times integer
---@return string, boolean
local function echo(text, times) return text, times > 1 end

---@param moved Signal<integer, string>
---@param name string
return function(moved, name)
  local bound = bind(echo, name)
  local text, many = bound(2) --$ type text string ;; type many boolean
  bound("two") --$ diag param-type-mismatch
  bound() --$ diag missing-parameter
  local ok, a, b = tagged(echo(name, 1)) --$ type ok boolean ;; type a string ;; type b boolean
  local pair = tuple(name, #name) --$ type pair [string, integer]
  moved:connect(function(row, file) end) --$ type row integer ;; type file string
  moved:emit(1, name)
  moved:emit(name, 1) --$ diag param-type-mismatch
end
