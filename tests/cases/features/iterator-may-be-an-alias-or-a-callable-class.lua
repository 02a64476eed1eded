--$ # A loop may run over an aliased function type or a callable class.
---@alias Pairs<K, V> fun(): K?, V
---@class Cursor<T>
---@overload fun(): integer, T

---@param entries Pairs<string, boolean>
---@param cursor Cursor<string>
return function(entries, cursor)
  for key, flag in entries do print(key, flag) end --$ type key string ;; type flag boolean
  for index, row in cursor do print(index, row) end --$ type index integer ;; type row string
end
