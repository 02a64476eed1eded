--$ # A parameter typed by its use leads to its class's fields, for definition, references and rename.
---@class Click
---@field button integer --$ label decl ;; refs button decl use ;; rename button decl use

---@param handler fun(click: Click)
local function on_click(handler) end

local function clicked(click)
  print(click.button) --$ label use ;; def button decl ;; offers click. button
end
on_click(clicked)
on_click(function(click) print(click.button) end) --$ label use

---@type (fun(click: Click))[]
local more = { function(click) print(click.button) end } --$ label use
