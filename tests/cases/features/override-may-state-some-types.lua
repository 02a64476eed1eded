--$ # What an override states wins, and the rest is inherited. Without `@override` it may differ freely.
---@class Reader
local Reader = {}
---@param path string
---@param limit integer
---@param ... boolean
---@return string
function Reader:read(path, limit, ...) return path end

---@class Wide: Reader
local Wide = {}
---@param path string|string[]
function Wide:read(path, limit, ...) --$ type path string|string[] ;; type limit integer
  local flag = ... --$ type flag boolean
  return ""
end

---@class Other: Reader
local Other = {}
---@param path boolean
---@return integer
function Other:read(path) return 1 end

---@class Dotted: Reader
local Dotted = {}
function Dotted.read(self, where) return "" end --$ type self Dotted ;; type where string

---@class Assigned: Reader
local Assigned = {}
Assigned.read = function(self, _, most) return "" end --$ type most integer
