--$ # `os.exit`, `error` under another name, `assert(false)` and an endless loop all end a path.
local raise = error

---@param a string?
---@param b string?
---@param c string?
---@param d string?
---@return integer
return function(a, b, c, d)
  if not a then os.exit(1) end
  if not b then raise("no b") end
  if not c then assert(false, "no c") end
  local _ = d or error("no d")
  print(a, b, c, d) --$ type a string ;; type b string ;; type c string ;; type d string
  repeat
    if os.time() > 1 then return 1 end
  until false
end
