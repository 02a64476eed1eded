local Promise = require("promise")

---@class User
---@field name string
---@field logins integer

---@type User[]
local known = { { name = "guest", logins = 3 } }

local M = {}

---@param id integer
---@return Promise<User>
function M.fetch(id)
  return Promise.new(function(resolve, reject)
    if known[id] then
      resolve(known[id])
    else
      reject("no user " .. id)
    end
  end)
end

return M
