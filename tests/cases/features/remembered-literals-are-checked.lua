--$ # A local remembers its literal for a literal parameter; wide values pass.
---@param side "left"|"right"
local function turn(side) end
---@param on true
local function enable(on) end
---@param step 1|2
local function go(step) end

local good, bad = "left", "up"
turn(good)
turn(bad) --$ diag param-type-mismatch
local picked = os.time() > 1 and "left" or "right"
turn(picked)
turn(os.time() > 1 and "left" or "down") --$ diag param-type-mismatch
enable(os.time() > 1)
enable(false) --$ diag param-type-mismatch
go(os.time())
local changed = "up"
changed = "right"
turn(changed)
