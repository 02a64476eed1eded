--$ # Every value of a last call is checked against the type of `...`.
---@param ... integer
local function sum(...) end
---@return integer, string
local function pair() return 1, "a" end

sum(pair()) --$ diag param-type-mismatch
