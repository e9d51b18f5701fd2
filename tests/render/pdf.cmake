# Compiles the LaTeX, and reads the PDF back.
include("${CMAKE_CURRENT_LIST_DIR}/common.cmake")
need(pdflatex pdflatex)
need(pdftotext pdftotext)

run("${INTRADOS}" solve "${problems}" -o solution.tex)
run("${pdflatex}" -no-shell-escape -interaction=nonstopmode -halt-on-error solution.tex)
file(STRINGS "${WORK}/solution.log" faults REGEX "^Overfull|^Missing character")
if(faults)
  message(FATAL_ERROR "See ${WORK}/solution.log:\n${faults}")
endif()

file(WRITE "${WORK}/title.arch" "problem \"${awkward_title}\"
arch three-hinged parabolic
span 16 m
rise 3 m
load point 10 kN at 4 m
find H
")
run("${INTRADOS}" solve title.arch -o title.pdf)
run("${pdftotext}" -layout title.pdf -)
string(REGEX REPLACE " +" " " output "${output}")
string(FIND "${output}" "${awkward_title}" place)
if(place EQUAL -1)
  message(FATAL_ERROR "The title did not come out as typed:\n${output}")
endif()
