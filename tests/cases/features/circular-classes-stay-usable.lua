--$ # Each class of a cycle is reported once; its fields still work, also through a generic parent.
---@class Ring<T>: Ring<T[]> --$ diag circle-doc-class
---@field value T
---@class A: B --$ diag circle-doc-class
---@class B: C --$ diag circle-doc-class
---@class C: A --$ diag circle-doc-class
---@field size integer
---@class Outside: A

---@param outside Outside
---@param ring Ring<string>
return function(outside, ring)
  local size, value = outside.size, ring.value --$ type size integer ;; type value string
end
