--$ # With `K: keyof T`, the key decides which value may be passed, and keys are offered.
local Store = require("store")

---@class Prefs
---@field width integer
---@field theme "dark"|"light"

---@generic T, K: keyof T
---@param target T
---@param key K
---@param value T[K]
local function set(target, key, value) target[key] = value end

---@param prefs Prefs
---@param store Store<Prefs>
return function(prefs, store)
  set(prefs, "width", 80)
  set(prefs, "width", "wide") --$ diag param-type-mismatch
  set(prefs, "theme", "dusk") --$ diag param-type-mismatch
  local theme = store:get("theme") --$ type theme "dark"|"light" ;; offers get(" width theme
  store:get("height") --$ diag param-type-mismatch
  store:watch("width", function(new) end) --$ type new integer
end
--$ file store.lua
---@class Store<T>
---@field private state T
local Store = {}

---@generic K: keyof T
---@param key K
---@return T[K]
function Store:get(key) return self.state[key] end

---@generic K: keyof T
---@param key K
---@param watcher fun(new: T[K])
function Store:watch(key, watcher) end
return Store
