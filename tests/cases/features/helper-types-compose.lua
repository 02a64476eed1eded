--$ # Helper types nest, and work on subclasses, generic classes and unions of keys.
---@class Row<T>
---@field id integer
---@field data T
---@class User: Row<string>
---@field email? string
---@field admin boolean

---@param draft Partial<Omit<User, "id"|"admin">>
---@param contact Required<Pick<User, "email"|"data">>
---@param key Exclude<Keys<User>, "id">
---@param value Values<Pick<Row<boolean>, "id"|"data">>
---@param sure NonNilable<User["email"]>
---@param optional Pick<User, "email">
---@param item Values<string[]>
---@param slot Values<[string, boolean]>
return function(draft, contact, key, value, sure, optional, item, slot)
  local data = draft.data --$ type data string? ;; offers draft. data email !id !admin
  local email = contact.email --$ type email string
  print(key) --$ type key "data"|"email"|"admin"
  print(value) --$ type value integer|boolean
  print(sure) --$ type sure string
  print(item) --$ type item string
  print(slot) --$ type slot string|boolean
  optional = {}
  contact = { data = "x" } --$ diag missing-fields
end
