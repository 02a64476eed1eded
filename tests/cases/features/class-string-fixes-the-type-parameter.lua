--$ # A backtick string fixes T, as a declared container does: later arguments are checked against it, not united with it.
---@class Login
---@field user string
---@generic T
---@param name `T`
---@param message T
---@return T
local function send(name, message) return message end
local sent = send("Login", { user = "a" }) --$ type sent Login
send("Login", { user = 1 }) --$ diag assign-type-mismatch
send("Login", {}) --$ diag missing-fields
