--$ # setmetatable on an object that has a metatable replaces it, so the child's override is found first.
local Base = {}
Base.__index = Base
function Base.new() return setmetatable({}, Base) end
function Base:id() return 1 end

local Kid = setmetatable({}, Base)
Kid.__index = Kid
function Kid.new() return setmetatable(Base.new(), Kid) end
function Kid:id() return "kid" end --$ label own

local id = Kid.new():id() --$ type id string ;; def id#2 own
