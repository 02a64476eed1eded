--$ # A parameter that the expected signature makes optional needs a check.
---@param visit fun(item?: string)
local function each(visit) end
each(function(item) print(item:upper()) end) --$ diag need-check-nil
