---@alias Outcome<T> { ok: true, value: T }|{ ok: false, reason: string }

---A value that comes later, or the reason why it does not.
---@class Promise<T>
---@field private outcome? Outcome<T>
---@field private waiting fun(outcome: Outcome<T>)[]
local Promise = {}
Promise.__index = Promise

---@generic V
---@param start fun(resolve: fun(value: V), reject: fun(reason: string))
---@return Promise<V>
function Promise.new(start)
  local self = setmetatable({ waiting = {} }, Promise)
  start(function(value)
    self:settle({ ok = true, value = value })
  end, function(reason)
    self:settle({ ok = false, reason = reason })
  end)
  return self
end

---@generic V
---@param value V
---@return Promise<V>
function Promise.resolved(value)
  return Promise.new(function(resolve)
    resolve(value)
  end)
end

---@param value any
---@return TypeGuard<Promise<any>>
local function is_promise(value)
  return getmetatable(value) == Promise
end

---@private
---@param outcome Outcome<T>
function Promise:settle(outcome)
  if self.outcome then
    return
  end
  self.outcome = outcome
  for _, listener in ipairs(self.waiting) do
    listener(outcome)
  end
end

---Calls the listener once the promise is kept or broken.
---@param listener fun(outcome: Outcome<T>)
function Promise:finally(listener)
  if self.outcome then
    listener(self.outcome)
  else
    table.insert(self.waiting, listener)
  end
end

---Goes on with the value. A step that returns a promise is waited for, and one that throws breaks the chain.
---@generic U
---@param step fun(value: T): U|Promise<U>
---@return Promise<U>
function Promise:next(step)
  return Promise.new(function(resolve, reject)
    self:finally(function(outcome)
      if not outcome.ok then
        return reject(outcome.reason)
      end
      local ok, result = pcall(step, outcome.value)
      if not ok then
        reject(tostring(result))
      elseif is_promise(result) then
        result:next(resolve):catch(reject)
      else
        resolve(result)
      end
    end)
  end)
end

---Replaces a failure with a value.
---@generic U
---@param recover fun(reason: string): U
---@return Promise<T|U>
function Promise:catch(recover)
  return Promise.new(function(resolve)
    self:finally(function(outcome)
      if outcome.ok then
        resolve(outcome.value)
      else
        resolve(recover(outcome.reason))
      end
    end)
  end)
end

return Promise
