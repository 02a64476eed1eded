--$ # Globals and plain values can be deprecated; an override is not deprecated with its parent's method.
OldSpawn() --$ diag deprecated
print(Limits.old, Limits.new) --$ diag deprecated
Tick() --$ diag deprecated

---@class Base
local Base = {}
---@deprecated
function Base:run() end
---@class Heir: Base
local Heir = {}
---@class Rebel: Base
local Rebel = {}
function Rebel:run() end
Heir:run() --$ diag deprecated
Rebel:run()
--$ file library.lua
---@deprecated
function OldSpawn() end
function Tick() end
Limits = {
  ---@deprecated
  old = 1,
  new = 2,
}
--$ file policy.lua
---@deprecated
Tick = Tick
