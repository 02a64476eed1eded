--$ # A function value does not fit if it needs a further argument, or one of another type.
---@class Pet
---@field name string
---@param pet Pet
---@param times integer
local function needy(pet, times) end
---@param text string
local function textual(text) end

---@param visit fun(pet: Pet)
local function each(visit) end
each(needy) --$ diag param-type-mismatch
each(textual) --$ diag param-type-mismatch
---@type fun(pet: Pet)
local a = textual --$ diag assign-type-mismatch
---@type { visit: fun(pet: Pet) }
local b = { visit = textual } --$ diag assign-type-mismatch
