--$ # References and rename of a field reach constructors, subclasses, brackets and type arguments.
---@class Box<T>
---@field content T --$ label decl ;; label all ;; refs content all ;; rename content all
---@class Crate: Box<string>
---@class Other
---@field content string

---@param crate Crate
---@param either Crate|nil
---@param other Other
---@return Box<integer>[]
return function(crate, either, other)
  crate.content = other["con" .. "tent"] --$ label all
  print(crate["content"]) --$ label all ;; def content decl
  print(either and either.content) --$ label all
  print(other.content)
  return { { content = 1 } } --$ label all ;; def content decl
end
