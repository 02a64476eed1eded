--$ # `keyof` and `T[K]` see inherited fields, methods, tuples, arrays and maps.
---@class Thing
---@field id integer
---@class Book: Thing
---@field title string
---@field author { name: string, born?: integer }

---@param key keyof Book
---@param slot keyof [string, boolean]
---@param index keyof string[]
---@param either Book["id"|"title"]
---@param deep Book["author"]["born"]
---@param second [string, boolean][2]
---@param item (string[])[integer]
---@param value table<string, number>[string]
---@param all keyof ({ a: 1 } & { c: 4 })
return function(key, slot, index, either, deep, second, item, value, all)
  print(key) --$ type key "id"|"title"|"author"
  print(slot) --$ type slot 1|2
  print(index) --$ type index integer
  print(either) --$ type either integer|string
  print(deep) --$ type deep integer?
  print(second) --$ type second boolean
  print(item) --$ type item string
  print(value) --$ type value number
  print(all) --$ type all "a"|"c"
end
