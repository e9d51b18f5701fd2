# What the scripts of this folder share. Each works in the empty folder WORK.

file(REMOVE_RECURSE "${WORK}")
file(MAKE_DIRECTORY "${WORK}")
set(problems "${CMAKE_CURRENT_LIST_DIR}/problems.arch")
set(awkward_title [[<b> 50% & $5 \input{x} a_b Müller]])

# Finds one of the named programs, or ends the calling script as skipped.
macro(need variable)
  find_program(${variable} NAMES ${ARGN})
  if(NOT ${variable} AND NOT "$ENV{INTRADOS_NO_SKIPS}" STREQUAL "")
    message(FATAL_ERROR "${ARGV1} is not installed")
  elseif(NOT ${variable})
    message("SKIPPED: ${ARGV1} is not installed")
    return()
  endif()
endmacro()

# Runs a command that must succeed, and leaves what it printed in `output`.
function(run)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY "${WORK}" RESULT_VARIABLE status
                  OUTPUT_VARIABLE printed ERROR_VARIABLE errors)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "${ARGN} failed (${status}):\n${printed}\n${errors}")
  endif()
  set(output "${printed}" PARENT_SCOPE)
endfunction()
