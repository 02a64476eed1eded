--$ # A local that gets a class from a call and then has methods defined on it is a subclass, and so are its instances.
---@class Base
local Base = {}
Base.__index = Base
---@return Base
function Base:derive() return setmetatable({}, self) end
---@return Base
function Base:__call() return setmetatable({}, self) end

local Timer = Base:derive()
function Timer:start() self.ticks = 0 end
function Timer:tick()
  self:start()
  return self.ticks
end

---@class Page: Base
local Page = Base:derive()
function Page:save() end
---@param page Page
local function show(page) print(page) end

local page = Page()
page:save()
show(page)
return Timer
