--$ # An override takes its types from any ancestor, in any file, with the type arguments filled in.
---@class NameStore: Cached<string>
local NameStore = {}

function NameStore:put(key, value) --$ type key integer ;; type value string ;; label put
  return value --$ diag return-type-mismatch
end

function NameStore:get(key)
  return 1 --$ diag return-type-mismatch
end

---@param store NameStore
return function(store)
  local name = store:get(1) --$ type name string?
  store:put(1, 2) --$ diag param-type-mismatch ;; def put put ;; hover put Keeps a value.
end
--$ file store.lua
---@class Store<K, V>
local Store = {}

---Keeps a value.
---@param key K
---@param value V
---@return boolean
function Store:put(key, value) return true end

---@param key K
---@return V?
function Store:get(key) end

---@class Cached<T>: Store<integer, T>
return Store
