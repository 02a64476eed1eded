--$ # Functions in a returned table, and returned functions, take their parameters from the declared result.
---@class Handlers
---@field open fun(path: string)
---@field keys table<string, fun(count: integer): boolean>

---@return Handlers
local function handlers()
  return {
    open = function(path) end, --$ type path string
    keys = {
      j = function(count) return count > 0 end, --$ type count integer
      ["<CR>"] = function(count) return count end, --$ diag return-type-mismatch
    },
  }
end

---@return fun(a: string): fun(b: integer): boolean
local function curried()
  return function(a) --$ type a string
    return function(b) return #a > b end --$ type b integer
  end
end

---@return integer, (fun(ok: boolean))[]
local function second()
  return 1, { function(ok) end } --$ type ok boolean
end
