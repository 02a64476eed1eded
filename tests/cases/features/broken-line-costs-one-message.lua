--$ # A half-typed line gets one message, and the rest of the file is still checked.
---@param size integer
local function grow(size) end
local point = { x = 1 }

local function first()
  local value = point. --$ diag * ;; offers point. x
end

local function second()
  grow(1 + ) --$ diag *
end

---@param broken --$ diag *
---@param name string
local function third(broken, name)
  grow(name) --$ diag param-type-mismatch
end

if point.x = 1 then grow(1) end --$ diag *
grow("late") --$ diag param-type-mismatch
