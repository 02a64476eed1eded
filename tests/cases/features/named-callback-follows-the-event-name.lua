--$ # A literal argument picks the overload, the repeated field or the map entry that types a named callback.
---@class Bus
---@field on fun(self: Bus, event: "open", handler: fun(path: string))
---@field on fun(self: Bus, event: "close", handler: fun(code: integer))
---@class FastBus: Bus

---@enum Signal
local Signal = { Move = 1, Say = 2 }
---@overload fun(signal: Signal.Move, handler: fun(x: number))
---@overload fun(signal: Signal.Say, handler: fun(text: string))
local function connect(signal, handler) end

---@class Payloads
---@field save { file: string }
---@field quit boolean
---@generic K: keyof Payloads
---@param name K
---@param handler fun(payload: Payloads[K])
local function listen(name, handler) end

local function opened(path) end --$ type path string
local function closed(code) end --$ type code integer
local function said(text) end --$ type text string
local function quit(forced) end --$ type forced boolean

---@param bus FastBus
return function(bus)
  bus:on("open", opened)
  bus:on("close", closed)
  connect(Signal.Say, said)
  listen("quit", quit)
end
