--$ # `false` in a field or a global, and a count under `[0]`, say little of what is stored later.
local Enemy = {}
function Enemy:reset() self.target = false end
function Enemy:chase()
  local target = self.target
  if target then return target.x end
end

Flag = false
function Enemy.place(x) Flag = x end
Flag = false
Enemy.place(1)
if Flag then print(Flag + 1) end

local steps = { [0] = 0 }
Enemy.place(steps)
for i = 1, steps[0] do steps[i]() end
return Enemy
