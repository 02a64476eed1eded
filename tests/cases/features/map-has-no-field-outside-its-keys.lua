--$ # Reading a name that the declared key type rules out is as certain a fault as storing it.
---@param menu table<"lunch"|"supper", string>
return function(menu)
  print(menu.brunch) --$ diag undefined-field
end
