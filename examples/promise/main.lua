local Promise = require("promise")
local users = require("users")

for id = 1, 2 do
  Promise.resolved(id)
    :next(users.fetch)
    :next(function(user)
      return ("%s has logged in %d times"):format(user.name, user.logins)
    end)
    :catch(function(reason)
      return "failed: " .. reason
    end)
    :next(print)
end
