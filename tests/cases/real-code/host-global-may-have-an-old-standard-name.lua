--$ # A global that is used as a table is not the function that an older Lua had under that name. At most it is undefined.
module:hook("x", print) --$ allow undefined-global
print(module.host) --$ allow undefined-global
