--$ # A `never` call satisfies a declared result, as a local, a global, a method or an overload.
---@return never
function Panic() error("panic") end
---@class Parser
local Parser = {}
---@return never
function Parser:fail() error("failed") end
local abort = Panic

---@return integer
function Parser:number(text)
  if text == "1" then return 1 end
  self:fail()
end
---@return integer
local function aliased() abort() end
---@param name string?
---@param stop fun(): never
return function(name, stop)
  for _ = 1, 2 do
    if not name then stop() end
    print(name:upper())
  end
end
