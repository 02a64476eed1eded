--$ # Private members are usable in closures of methods, on other instances and in constructors' keys.
---@class Safe<T>
---@field private content T
---@field protected owner string
local Safe = {}
Safe.__index = Safe

---@private
Safe.count = 0

---@return Safe<string>
function Safe.new()
  local safe = setmetatable({ content = "a" }, Safe)
  safe.owner = "me"
  Safe.count = Safe.count + 1
  return safe
end

---@param other Safe<T>
function Safe:equals(other)
  return function() return self.content == other.content end
end

---@class Vault: Safe<integer>
local Vault = {}
---@param other Vault
function Vault:same_owner(other) return self.owner == other.owner end

local safe = Safe.new()
print(safe.content) --$ diag invisible ;; offers safe. equals !content !owner !count
print(safe.count) --$ diag invisible
