--$ # A module's state is as declared at the start of each function, and narrows from there.
---@class Cache
---@field size integer

---@type Cache?
local cache = nil
local busy = false
local client

local function get()
  if not cache then cache = { size = 0 } end
  return cache
end
local function clear()
  print(cache.size) --$ diag need-check-nil
  cache = nil
  busy = true
end
local function connect() client = { port = 1 } end
local function port() return client.port end

if busy == true then clear() end
local size = get().size --$ type size integer
local number = port() --$ type number integer
