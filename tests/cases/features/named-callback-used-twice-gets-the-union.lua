--$ # Uses that disagree give a named callback the union; an annotation on it always wins.
---@param handler fun(value: string)
local function on_text(handler) end
---@param handler fun(value: integer, last: boolean)
local function on_number(handler) end

local function both(value) end --$ type value string|integer
on_text(both)
on_number(both)

---@param value string|boolean
local function declared(value) end --$ type value string|boolean
on_text(declared)

local assigned = function(value) end --$ type value string
on_text(assigned)

local later
function later(value) end --$ type value string
on_text(later)
