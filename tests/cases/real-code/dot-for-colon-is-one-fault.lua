--$ # A method that is called without its object draws one warning, though another argument is wrong too.
---@class Client
local Client = {}
---@param method "open"|"close"
---@param options table
function Client:request(method, options) return self, method, options end

Client.request( --$ diag missing-parameter
  "reload",
  1
)
