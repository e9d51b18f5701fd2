# Has TeX measure every label of every example against the box that was kept free for it.
include("${CMAKE_CURRENT_LIST_DIR}/common.cmake")
need(pdflatex pdflatex)

run("${LABEL_SHEET}")
file(WRITE "${WORK}/labels.tex" "${output}")
run("${pdflatex}" -no-shell-escape -interaction=nonstopmode -halt-on-error labels.tex)
file(STRINGS "${WORK}/labels.log" fitting REGEX "^FITS")
file(STRINGS "${WORK}/labels.log" faults REGEX "^TOO")
list(LENGTH fitting count)
if(faults OR count LESS 100)
  message(FATAL_ERROR "${count} measures fit, but not:\n${faults}")
endif()
