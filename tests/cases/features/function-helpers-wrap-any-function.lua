--$ # `FunctionParameters`, `ReturnType` and `Vararg` let a wrapper take and give what its function does.
---@generic F: function
---@param action F
---@param ... Vararg<FunctionParameters<F>>
---@return ReturnType<F>
local function run(action, ...) return action(...) end

---@param text string
---@param times integer
---@return string
local function echo(text, times) return text:rep(times) end

local echoed = run(echo, "a", 2) --$ type echoed string
run(echo, "a", "b") --$ diag param-type-mismatch
run(echo, "a") --$ diag missing-parameter
run(echo, "a", 1, 2) --$ diag redundant-parameter

---@return Vararg<[integer, string]>
local function pair() return 1, "a" end
local number, word = pair() --$ type number integer ;; type word string

---@class Api
---@field open fun(path: string, mode?: integer): boolean
---@param mode FunctionParameters<Api["open"]>[2]
---@param result ReturnType<Api.open>
return function(mode, result)
  print(mode) --$ type mode integer?
  print(result) --$ type result boolean
end
