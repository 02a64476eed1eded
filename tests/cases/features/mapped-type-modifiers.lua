--$ # A mapped type may add or remove `?`, rename or drop keys, be read-only, and range over any union of keys.
---@class Form
---@field name string
---@field age? integer
---@field submit fun()

---@alias Sure<T> { [P in keyof T]-?: T[P] }
---@alias Maybe<T> { [P in keyof T]+?: T[P]; }
---@alias Frozen<T> { readonly [P in keyof T]: T[P] }
---@alias Thawed<T> { -readonly [P in keyof T]: T[P] }
---@alias Data<T> { [P in keyof T as (T[P] extends function and never or P)]: T[P] }
---@alias Record<K, V> { [P in K]: V }

---@param sure Sure<Form>
---@param maybe Maybe<Form>
---@param frozen Frozen<Form>
---@param thawed Thawed<Frozen<Form>>
---@param data Data<Form>
---@param sides Record<"top"|"left", number>
---@param counts Record<string, integer>
return function(sure, maybe, frozen, thawed, data, sides, counts)
  local age = sure.age --$ type age integer
  local name = maybe.name --$ type name string?
  local kept = frozen.age --$ type kept integer?
  frozen.name = "x" --$ diag read-only
  thawed.name = "x"
  print(data.name) --$ offers data. name age !submit
  print(data.submit) --$ diag undefined-field
  local top = sides.top --$ type top number
  local count = counts.anything --$ type count integer
  ---@type Record<"top"|"left", number>
  local half = { top = 1 } --$ diag missing-fields
end
