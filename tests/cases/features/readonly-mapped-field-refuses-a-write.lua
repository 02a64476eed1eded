--$ # `readonly` in a mapped type takes effect.
---@alias Frozen<T> { readonly [P in keyof T]: T[P] }
---@alias Thawed<T> { -readonly [P in keyof T]: T[P] }
---@param frozen Frozen<{ name: string }>
---@param thawed Thawed<Frozen<{ name: string }>>
return function(frozen, thawed)
  frozen.name = "x" --$ diag read-only
  thawed.name = "x"
end
