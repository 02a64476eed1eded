local Promise = require("promise")
local users = require("users")

local id = Promise.resolved(1) --$ type id Promise<integer>
local user = id:next(users.fetch) --$ type user Promise<User>
local logins = user:next(function(found) return found.logins end) --$ type found User ;; type logins Promise<integer>
local shown = logins:catch(function(reason) return reason end) --$ type reason string ;; hover shown Promise<

shown:finally(function(outcome)
  if outcome.ok then
    local value = outcome.value --$ type value integer|string
  else
    print(outcome.value) --$ diag undefined-field
  end
end)

user:next(function(found) return found.nmae end) --$ diag undefined-field
user:next(users.fetch) --$ diag param-type-mismatch
user:settle({ ok = false, reason = "mine" }) --$ diag invisible

---@return Promise<string>
local function name() return logins end --$ diag return-type-mismatch

---@return Promise<string>
local function later()
  return Promise.new(function(resolve)
    resolve(1) --$ diag param-type-mismatch
  end)
end
