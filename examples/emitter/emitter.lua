---Sends events to listeners. `Events` has a field for each event, whose type is that event's payload.
---@class Emitter<Events>
---@field private listeners table<keyof Events, function[]>
local Emitter = {}
Emitter.__index = Emitter

---@generic Events
---@param events `Events` The name of the class that lists the events.
---@return Emitter<Events>
function Emitter.new(events)
  return setmetatable({ name = events, listeners = {} }, Emitter)
end

---Calls the listener at every such event.
---@generic Name: keyof Events
---@param name Name
---@param listener fun(payload: Events[Name])
---@return fun() cancel Removes the listener.
function Emitter:on(name, listener)
  local listeners = self.listeners[name] or {}
  self.listeners[name] = listeners
  table.insert(listeners, listener)
  return function()
    for index, each in ipairs(listeners) do
      if each == listener then
        table.remove(listeners, index)
        return
      end
    end
  end
end

---Calls the listener at the next such event only.
---@generic Name: keyof Events
---@param name Name
---@param listener fun(payload: Events[Name])
function Emitter:once(name, listener)
  local cancel
  cancel = self:on(name, function(payload)
    cancel()
    listener(payload)
  end)
end

---@generic Name: keyof Events
---@param name Name
---@param payload Events[Name]
function Emitter:emit(name, payload)
  -- A listener may remove itself, so the loop runs over a copy.
  local waiting = {}
  for index, listener in ipairs(self.listeners[name] or {}) do
    waiting[index] = listener
  end
  for _, listener in ipairs(waiting) do
    listener(payload)
  end
end

return Emitter
