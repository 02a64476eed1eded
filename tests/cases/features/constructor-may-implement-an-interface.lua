--$ # A constructor may give a class's methods, which take their types from it, and must give the declared ones.
---@class Source
---@field name string
---@field complete fun(self: Source, prefix: string): string[]
local Source = {}
---@param reason string
function Source:stop(reason) end

---@param source Source
local function register(source) end
register({
  name = "words",
  complete = function(self, prefix) return { prefix .. self.name } end, --$ type prefix string
  stop = function(_, reason) end, --$ type reason string
})
register({ name = "none" }) --$ diag missing-fields

---@type Source
local stepwise = {} --$ allow missing-fields
function stepwise:complete(start) return { start } end --$ type start string
