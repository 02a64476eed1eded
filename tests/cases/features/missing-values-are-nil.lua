--$ # A result that a function does not give is nil, and each declared local is checked.
---@return integer
local function one() return 1 end

local first, second = one() --$ type second nil
---@type string, string
local a, b = "a", 1 --$ diag assign-type-mismatch
---@type string
local c = one() --$ diag assign-type-mismatch
