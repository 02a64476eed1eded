--$ # emmylua's short names, nil operators and helper types.
---@class Rgb
---@overload fun(red: integer, name: string): Rgb

---@param a int
---@param b bool
---@param c (string|nil) -?
---@param d string +?
---@param e Merge<{ id: string, size: integer }, { id: integer }>
---@param f Parameters<fun(x: number, y: string)>
---@param g ConstructorParameters<Rgb>
---@param h std.NotNull<integer?>
---@param i std.Nullable<integer>
---@param j std.RawGet<{ id: string }, "id">
---@param k Language<"sql">
---@param l io
---@param m global
---@param n { left, right }
---@param o std.type
---@return void
return function(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  print(a, b, c, d) --$ type a integer ;; type b boolean ;; type c string ;; type d string?
  local id, size = e.id, e.size --$ type id integer ;; type size integer
  local y, name = f[2], g[2] --$ type y string ;; type name string
  print(h, i, j, k) --$ type h integer ;; type i integer? ;; type j string ;; type k string
  l:close()
  local text = m.tostring(n.left) --$ type text string
  o = "tabel" --$ diag cast-local-type
end
