--$ # Result rows may be generic, come from another file, and pass through `assert` and a wrapper.
local try = require("try")

---@return integer
local function count() return 1 end
local function forward() return try.run(count) end

local ok, value = try.run(count) --$ type ok boolean ;; type value integer|string
if ok then
  print(value) --$ type value integer
else
  print(value) --$ type value string
end

local _, sure = assert(try.run(count)) --$ type sure integer

local passed, result = forward()
if passed == false then return end
print(result) --$ type result integer

local again, other = try.run(count)
again = true
if again then
  print(other) --$ type other integer|string
end

local later, late
later, late = try.run(count)
assert(later, late)
print(late) --$ type late integer
--$ file try.lua
local M = {}
---@generic T
---@param action fun(): T
---@return_overload true, T
---@return_overload false, string
function M.run(action) return true, action() end

---@return_overload true, integer
---@return_overload false, string
function M.wrong()
  if os.time() > 1 then return false, {} end --$ diag return-type-mismatch
  return true, "mixed rows" --$ diag return-type-mismatch
end
return M
