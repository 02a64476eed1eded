--$ # `@interface` is a class, and an enum may have a base type or be a list of members.
---@interface Closable
---@field close fun(self: Closable): boolean
---@class Socket: Closable

---@enum Port: integer
local Port = { Web = 80 }

---@enum Mood
---| "calm"
---| "cross"

---@param socket Socket
---@param port Port
---@param mood Mood
local function use(socket, port, mood)
  local closed = socket:close() --$ type closed boolean
  local next = port + 1 --$ type next integer
  use(socket, Port.Web, "calm")
  use(socket, Port.Web, "glad") --$ diag param-type-mismatch
end
