--$ # In a spec that makes stubs, a function may have the members of one.
--$ file clock_spec.lua
stub(os, "getenv")
os.getenv.returns("1")
os.getenv:revert()
os.getenv:undo() --$ diag undefined-field
