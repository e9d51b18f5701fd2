# Sourced by each test. It leaves the test in an empty folder outside the checkout.
set -euo pipefail

build=$1
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() { echo "FAILED: $*" && exit 1; }
skip() {
  [[ -z ${INTRADOS_NO_SKIPS:-} ]] || fail "$*"
  echo "skipped: $*" && exit 77
}

# H = wL²/(16h) = 25 × 16² / (16 × 3). The problem needs the built-in units and a library.
check_prefix() {
  local prefix=$1 file
  cat >arch.arch <<'END'
use materials
arch three-hinged parabolic
span 16 m
rise 300 cm
load uniform 25 kN/m on left half
find H
END
  "$prefix/bin/intrados" solve arch.arch >solution.txt
  grep -q '133\.33 kN' solution.txt || fail "the solution does not give H = 133.33 kN"
  for file in man/man1/intrados.1 bash-completion/completions/intrados \
    zsh/vendor-completions/_intrados fish/vendor_completions.d/intrados.fish \
    doc/intrados/docs/homework.md doc/intrados/copyright; do
    [[ -s $prefix/share/$file ]] || fail "share/$file is missing"
  done
  local page
  page=$(sed -n 's/^INTRADOS_PAGE:FILEPATH=//p' "$build/CMakeCache.txt")
  [[ ! -e $page ]] || cmp "$page" "$prefix/share/intrados/index.html" || fail "the page is missing"
  "$prefix/bin/intrados" --notices | cmp - "$prefix/share/doc/intrados/copyright" ||
    fail "the program does not carry the notices"
  if grep -rlF --include='*.cmake' -e "$build" -e "${here%/tests/install}/" "$prefix"; then
    fail "those files point into the checkout or the build tree"
  fi
}
