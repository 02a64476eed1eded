--$ # The class that a string names is the expected type of later arguments and callbacks.
---@class net.Login
---@field user string

---@generic T
---@param name net.`T`
---@param message T
---@param reply? fun(message: T)
local function send(name, message, reply) end

send("Login", { user = "a" }, function(answer) end) --$ type answer net.Login ;; offers us user
send("Login", { user = 1 }) --$ diag *
send("Login", {}) --$ diag missing-fields
