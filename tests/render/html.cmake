# Loads the HTML in headless Chromium, where page_check.js measures it.
include("${CMAKE_CURRENT_LIST_DIR}/common.cmake")
need(chromium chromium chromium-browser google-chrome)

run("${INTRADOS}" solve "${problems}" -o solution.html)
file(READ "${WORK}/solution.html" page)
file(READ "${CMAKE_CURRENT_LIST_DIR}/page_check.js" script)
file(WRITE "${WORK}/checked.html" "${page}<script>${script}</script>")

# A headless window cannot be as narrow as a phone, but a frame can.
file(WRITE "${WORK}/frames.html" [[
<!DOCTYPE html><meta charset="utf-8"><pre id="verdicts"></pre>
<script>onmessage = (event) => { verdicts.textContent += event.data + "\n"; };</script>
<iframe src="checked.html" width="360" height="640"></iframe>
<iframe src="checked.html" width="1000" height="640"></iframe>
]])

set(flags --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
          --disable-component-update --disable-sync --hide-scrollbars
          "--user-data-dir=${WORK}/profile")
run(id -u)
if(output EQUAL 0)
  # Chromium refuses to start as root with its sandbox on.
  list(APPEND flags --no-sandbox)
endif()
run("${chromium}" ${flags} --virtual-time-budget=5000 --dump-dom "file://${WORK}/frames.html")

string(REGEX MATCH "<pre[^>]*>([^<]*)</pre>" verdicts "${output}")
if(NOT verdicts MATCHES "width 360: sound" OR NOT verdicts MATCHES "width 1000: sound")
  message(FATAL_ERROR "The page has faults:\n${verdicts}")
endif()
