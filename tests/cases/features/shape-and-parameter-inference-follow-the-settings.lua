--$ # `checkTableShape` checks the way into a class, and `inferParamType` types parameters from calls.
---@class Point
---@field x number
---@param point Point
local function plot(point) end

---@param other { y: number }
---@param fitting { x: integer }
local function use(other, fitting)
  plot(other) --$ diag *
  plot(fitting)
end

local function greet(name) end --$ type name string
greet(os.getenv("USER") or "you")
--$ file .luarc.json
{ "type.checkTableShape": true, "type.inferParamType": true }
