#!/usr/bin/env bash
# Downloads the files of pinned.txt and unpacks them into the folder $1. A mirror is only where the
# bytes come from: any that differ from the pinned ones are refused.
set -euo pipefail
here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
cache=$1
downloads=$cache/downloads
mkdir -p "$downloads" "$cache"/{sysroot,sources,notices}

refuse() { echo "dev: $*" >&2 && exit 2; }

llvm=19.1.7
for tool in clang-19 wasm-ld-19; do
  [[ $("$tool" --version) == *" $llvm"* ]] ||
    refuse "WebAssembly is built with LLVM $llvm, and $tool is of another version"
done

# shellcheck disable=SC2016 # the placeholders are apt's
mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
  awk '$1 ~ /^(bookworm|trixie|stable)$/ && $2 ~ /debian(\.list)?\/?$/ && !found++ { print $2 }')}
[[ -n $mirror ]] || refuse "apt knows no Debian mirror here; put the address of one in DEBIAN_MIRROR"

# apt's helper goes through whatever proxy apt has been given.
cd "$downloads"
while read -r sum path; do
  /usr/lib/apt/apt-helper -qq -o Acquire::Retries=3 -o APT::Sandbox::User="$(id -un)" \
    download-file "${mirror%/}/$path" "$downloads/${path##*/}" "SHA256:$sum" </dev/null ||
    refuse "$mirror does not have $path as it is pinned; put the address of a mirror or a" \
      "snapshot of Debian that has it in DEBIAN_MIRROR"
done < <(grep '^[0-9a-f]' "$here/pinned.txt")

# Most of the package is its driver, its tests, and libraries for threads and 64 bits.
unpack_emscripten() {
  dpkg-deb --fsys-tarfile emscripten_*.deb | tar -x --exclude='*-mt*' --exclude='*-ww*' \
    --exclude='*san*.a' --exclude='libGL*' --exclude=wasm64-emscripten --exclude='*lto' \
    --exclude=pic ./usr/share/emscripten/cache/sysroot ./usr/share/doc/emscripten/copyright
  mv usr/share/emscripten/cache/sysroot/* "$cache/sysroot"
}
unpack_emscripten &
unpacking=$!

for description in *.dsc; do
  library=${description%%_*}
  dpkg-source --no-copy -x "$description" "$cache/sources/$library" >/dev/null 2>&1
  cp "$cache/sources/$library/debian/copyright" "$cache/notices/$library"
done
for package in *-dev_*.deb; do
  dpkg-deb --extract "$package" headers
done
wait "$unpacking"
mv headers/usr/include/* "$cache/sysroot/include"
cp usr/share/doc/emscripten/copyright "$cache/notices/emscripten"
rm -rf "$downloads"
