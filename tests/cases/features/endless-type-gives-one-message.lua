--$ # A type that expands without end is reported once, where it is used, and is silent from there on.
---@alias Grow<T> if T : any then Grow<T[]> else never

---@param value Grow<string> --$ diag type-too-complex
return function(value)
  print(value.anything, value + 1)
end
