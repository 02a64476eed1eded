--$ # A method replaced on an instance inherits results and type arguments, and leaves other instances alone.
---@class Queue<T>
local Queue = {}
---Tells whether to keep the item.
---@param item T
---@return boolean
function Queue:accepts(item) return true end --$ label base

---@type Queue<string>
local words = setmetatable({}, { __index = Queue })
function words:accepts(item) --$ type item string
  return #item --$ diag return-type-mismatch
end
words:accepts(1) --$ diag param-type-mismatch ;; hover accepts Tells whether

---@param other Queue<integer>
return function(other)
  other:accepts(1) --$ def accepts base
  other.accepts = function(self, item) return item > 0 end --$ type item integer
  function other:rejects() end --$ diag inject-field
end
