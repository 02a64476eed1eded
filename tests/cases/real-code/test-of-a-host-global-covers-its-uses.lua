--$ # A test for a name that the host may supply covers the uses that it guards. The test itself may be reported, since a misspelt local looks the same.
if INSTALL_DIR then --$ allow undefined-global
  print(INSTALL_DIR .. "/lib")
end
print(SOURCE_DIR and SOURCE_DIR:match("^/")) --$ allow undefined-global
if type(SEARCH_PATH) == "string" then --$ allow undefined-global
  print(SEARCH_PATH)
end
