--$ # A table that is being made fits a class whose fields its own class has.
---@class Counter
---@field step fun(self: Counter): integer

---@class Doubler
local Doubler = {}
function Doubler:step() return 2 end
---@class Label
local Label = {}

---@return Counter
function Doubler.new() return setmetatable({}, { __index = Doubler }) end
---@return Counter
function Label.new() return setmetatable({}, { __index = Label }) end --$ diag return-type-mismatch
return Doubler, Label
