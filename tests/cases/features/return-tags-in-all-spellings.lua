--$ # The word after a result's type is its name, and only a comma right after either starts another result.
---@return integer count how many, roughly
local function one() return 1 end
---@return integer count, string name the name
local function two() return 1, "a" end
---@return integer # first, second
local function described() return 1 end
---@return boolean
---@return integer ... the rest
local function many() return true, 1, 2, 3 end
---@return ...
local function anything() return 1, "a" end
---@return integer count?
local function optional() return nil end

local _, name = two() --$ type name string
local _, _, _, fourth = many() --$ type fourth integer
local maybe = optional() --$ type maybe integer?
---@vararg string
local function old(...) end
old("a", 1) --$ diag param-type-mismatch
---@param ...? string
local function loose(...) end
loose("a", nil)
