--$ # A tuple parent may use the type parameters of its class, and a subclass may fix them.
---@class Entry<K, V>: [K, V]
---@field stale boolean
---@class Score: Entry<string, integer>

---@param entry Entry<boolean, string>
---@param score Score
return function(entry, score)
  local key = entry[1] --$ type key boolean
  local points = score[2] --$ type points integer
  local name, value = table.unpack(score) --$ type name string ;; type value integer
  score[2] = "many" --$ diag assign-type-mismatch
  print(score[3]) --$ diag tuple-index-range
  print(score.stale) --$ offers score. stale
  ---@type Score
  local wrong = { 1, 1, stale = false } --$ diag assign-type-mismatch
end
