-- Without this file lazy.nvim would install the rockspec with luarocks, and pass over build.lua.
return {}
