--$ # An override may leave out parameters and results, take them as `...`, or add its own.
---@class Handler
local Handler = {}
---@param event string
---@param size integer
---@return boolean?
function Handler:on(event, size) end

---@class Quiet: Handler
local Quiet = {}
---@override
function Quiet:on() end
---@class Forwarding: Handler
local Forwarding = {}
function Forwarding:on(...)
  local event, size = ... --$ type event string ;; type size integer
  return Handler.on(self, ...)
end
---@class Longer: Handler
local Longer = {}
function Longer:on(event, size, extra) end --$ type extra any

Quiet:on("a", 1)
Longer:on("a", 1, true)
