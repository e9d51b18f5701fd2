# Every example is a test of its own `expect` lines.
if(TARGET intrados)
  file(GLOB_RECURSE example_files CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
       "${CMAKE_CURRENT_LIST_DIR}/*.arch")
  foreach(example_file IN LISTS example_files)
    add_test(NAME "${example_file}" COMMAND intrados check "${example_file}"
             WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  endforeach()
endif()
