--$ # Conditional types nest, recurse, and infer from classes, maps, tuples and parameters.
---@class Future<T>
---@field value T
---@class Download: Future<string>
---@alias Awaited<T> T extends Future<infer V> and Awaited<V> or T
---@alias KindOf<T> if T : string then "text" else if T : number then "number" else "other"
---@alias ValueOf<T> T extends table<any, infer V> and V or never
---@alias Swap<T> if T : [infer A, infer B] then [B, A] else never
---@alias First<F> F extends (fun(first: infer A, ...: any): any) and A or never
---@alias NameOf<T> if T : { name: infer N } then N else nil
---@alias Flat<T> if T : (infer E)[] then Flat<E> else T

---@param a Awaited<Future<Future<integer>>>
---@param b Awaited<Download>
---@param c KindOf<integer|boolean>
---@param d ValueOf<table<string, boolean>>
---@param e Swap<[string, integer]>
---@param f First<fun(path: string, mode: integer)>
---@param g NameOf<{ name: boolean }|{ id: integer }>
---@param h Flat<string[][][]>
return function(a, b, c, d, e, f, g, h)
  print(a) --$ type a integer
  print(b) --$ type b string
  print(c) --$ type c "number"|"other"
  print(d) --$ type d boolean
  print(e) --$ type e [integer, string]
  print(f) --$ type f string
  print(g) --$ type g boolean?
  print(h) --$ type h string
end
