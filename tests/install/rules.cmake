add_test(NAME install.help
         COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/help_test.py" "$<TARGET_FILE:intrados>")
intrados_may_skip(install.help)

cmake_path(GET CMAKE_COMMAND PARENT_PATH cmake_folder)
foreach(name installed packaged)
  add_test(NAME install.${name}
           COMMAND bash "${CMAKE_CURRENT_LIST_DIR}/${name}.sh" "${PROJECT_BINARY_DIR}")
  # The consumer is compiled as the libraries were: with the sanitizers, if they have them.
  set_tests_properties(install.${name} PROPERTIES
    SKIP_RETURN_CODE 77
    RESOURCE_LOCK install_manifest
    ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};CXXFLAGS=${CMAKE_CXX_FLAGS} -Wno-missing-field-initializers"
    ENVIRONMENT_MODIFICATION "PATH=path_list_prepend:${cmake_folder}")
endforeach()
