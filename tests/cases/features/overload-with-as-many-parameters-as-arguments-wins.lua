--$ # Of two overloads that both fit, the one that needs no missing argument is meant, also where `T` is still unknown.
table.insert({}, 1) --$ hover insert table.insert(list: integer[], value: integer)
