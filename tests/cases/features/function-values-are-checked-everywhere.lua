--$ # A function value is checked against a function type in fields, locals and results, by variance.
---@class Pet
---@class Cat: Pet
---@param pet Pet
---@return Cat
local function general(pet) return {} end
---@param pet Pet
---@param times integer
local function needy(pet, times) end
---@param pet Pet
---@param times? integer
local function modest(pet, times) end
---@param text string
local function textual(text) end

---@type fun(cat: Cat): Pet
local a = general
---@type fun(pet: Pet)
local c = needy --$ diag assign-type-mismatch
---@type fun(pet: Pet)
local d = modest
---@type fun(pet: Pet)
local e = general
---@type { visit: fun(pet: Pet) }
local g = { visit = textual } --$ diag assign-type-mismatch
---@type fun(pet: Pet)
local h = print
---@type function
local i = textual

---@return fun(size: integer)
local function make() return textual end --$ diag return-type-mismatch
table.sort({ 1, 2 }, textual) --$ diag param-type-mismatch
