--$ # That the written `self` of `function M.f(self)` is `M` is a guess: neither callers nor uses are held to it.
local text = setmetatable({}, { __index = string })
function text.first(self) return self:sub(1, 1) end
print(text.first("abc"))

local getters = {}
function getters.roles(self) return self._roles end
function getters.top_role(self) return self.roles:iter(), self.roles.first end

local images = {}
function images.load(self) return self end
---@param path string
local function open(path) return images.load(path) end
return getters, open
