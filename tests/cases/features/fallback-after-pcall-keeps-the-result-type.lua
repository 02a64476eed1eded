--$ # A constructor assigned in the failure branch joins the class that it fits, as for `value = value or {...}`.
---@class Ledger
---@field total integer
---@return Ledger
local function open() return { total = 0 } end

local ok, ledger = pcall(open)
if not ok then ledger = { total = 0 } end
print(ledger) --$ type ledger Ledger
