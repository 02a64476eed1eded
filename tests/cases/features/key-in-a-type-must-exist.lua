--$ # A key that the type lacks is reported in `T[K]` and in `Pick`, as it is in `Class.field`; not where the type may have it.
---@class Track
---@field id integer
---@class Song: Track
---@field name string
---@class Tags
---@field [string] boolean

---@alias Wrong Song["nmae"] --$ diag undefined-doc-name
---@alias Some Pick<Song, "id"|"nmae"> --$ diag undefined-doc-name
---@alias Dropped Omit<Song, "id">["id"] --$ diag undefined-doc-name

---@alias Inherited Song["id"]
---@alias Either (Song|Track)["name"]
---@alias Indexed Tags["live"]
---@alias Open<T> T["name"]
---@alias Lost Nowhere["name"] --$ diag undefined-doc-name
