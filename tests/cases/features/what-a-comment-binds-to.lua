--$ # A block binds to the next line, a trailing comment to its own, and a blank line to nothing.
---@type string

local a = 1 --$ type a integer

---@type string
---@type number
local b = 1 --$ type b number

---@type number
local c, d = 1, 1 --$ type c number ;; type d integer

local e = 1 ---@type number
local f = 1 --$ type f integer

local settings = {
  ---@type string?
  name = nil,
  size = 1, ---@type number
  ---@param text string
  show = function(text) end, --$ type text string
}
local name, size = settings.name, settings.size --$ type name string? ;; type size number
settings.size = "big" --$ diag assign-type-mismatch

---@type fun(level: integer): string
local function describe(level) --$ type level integer
  return level --$ diag return-type-mismatch
end

---@param second string
---@param first integer
pcall(function(first, second) end, 1, "a") --$ type first integer ;; type second string

---@type integer[]
rawset(_G, "Scores", {})
local score = Scores[1] --$ type score integer

---@class First
---@class Second
local object = {} --$ type object Second
