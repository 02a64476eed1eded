--$ # A member name that is written once in the whole project, and is a slip for one that the same receiver has, is a fault on open and unknown tables too.
local Node = {}
Node.Type = { TEXT = 1 }
print(Node.Tyype.TEXT) --$ diag undefined-field

local function draw(self, options)
  print(options.header, self.buffer, self.active)
  print(options.headr) --$ diag undefined-field
  self:reset(self.bufffer) --$ diag undefined-field
  if self.activ then return end --$ allow undefined-field
  print(options.headers, options.footer, self.buffer2)
end

local tools = require("tools")
print(tools.levles.ERROR) --$ diag undefined-field
return draw
--$ file tools.lua
local M = setmetatable({}, { __index = function(_, name) return require("tools." .. name) end })
M.levels = { ERROR = 1 }
return M
