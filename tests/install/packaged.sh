# The Debian package names the libraries that the program loads, and its program solves a problem.
source "$(dirname "$0")/common.sh"

for tool in dpkg-deb dpkg-shlibdeps file; do
  command -v $tool >/dev/null || skip "$tool is not installed"
done

cpack --config "$build/CPackConfig.cmake" -B "$scratch/package"
package=$(ls package/intrados_*.deb)
depends=$(dpkg-deb --field "$package" Depends)
for library in libc6 libflint libgmp libmpfr; do
  [[ $depends == *$library* ]] || fail "$library is not among the dependencies: $depends"
done
[[ $depends != *texlive* && $depends != *-dev* ]] || fail "needless dependencies: $depends"

dpkg-deb --extract "$package" root
check_prefix "$scratch/root/usr"
