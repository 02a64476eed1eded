---@param key { action: string }|{ action: function, desc: string }
local function resolve(key)
  if type(key.action) == "string" then
    key.action = print
    key.desc = "print"
    key.colour = "red" --$ diag inject-field
  end
end

---@return integer
local function length() return 1 end
---@param count integer
local function take(count) return count end
local ok, second = pcall(function() return select(2, length()) end)
if ok then take(second) end

---@param visit fun(name: string)
local function each(visit) visit("a") end
---@return string?
local function lookup() end
each(function(name)
  name = lookup()
  print(name)
end)
return resolve
