# Builds each library into the program as text, so that it needs no files at run time.
file(GLOB stdlib_files CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/*.arch")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${stdlib_files})

set(stdlib_entries "")
foreach(stdlib_file IN LISTS stdlib_files)
  cmake_path(GET stdlib_file STEM stdlib_name)
  file(READ "${stdlib_file}" stdlib_text)
  string(APPEND stdlib_entries "{\"${stdlib_name}\", R\"arch(${stdlib_text})arch\"},\n")
endforeach()

file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/stdlib/stdlib_files.inc" CONTENT "@stdlib_entries@" @ONLY)
target_include_directories(intrados_check PRIVATE "${PROJECT_BINARY_DIR}/stdlib")
