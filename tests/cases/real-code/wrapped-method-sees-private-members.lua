--$ # A method that is passed through a wrapper is still a method.
local function traced(method) return method end
---@class Path
---@field private raw string
local Path = {}
---@param self Path
Path.clean = traced(function(self) return self.raw end)

---@param path Path
local peek = traced(function(path) return path.raw end) --$ diag invisible
return Path, peek
