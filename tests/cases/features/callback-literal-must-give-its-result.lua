---@param make fun(): string
local function lazy(make) return make end
---@param keep fun(): boolean
local function filter(keep) return keep end
lazy(function() print("a") end) --$ diag missing-return
lazy(function() return end) --$ diag missing-return-value
lazy(function() error("later") end)
lazy(function() end)
filter(function() print("a") end)
