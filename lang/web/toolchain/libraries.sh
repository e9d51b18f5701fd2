#!/usr/bin/env bash
# Compiles the sources that fetch.sh left in the folder $1 to WebAssembly, into its sysroot.
set -euo pipefail
here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
project=$here/../../..
cache=$1
sysroot=$cache/sysroot
jobs=$(getconf _NPROCESSORS_ONLN)
target=(--target=wasm32-unknown-emscripten --sysroot="$sysroot" -w)
cc=(clang-19 "${target[@]}")
cxx=(clang++-19 "${target[@]}" -std=c++20 -fwasm-exceptions -isystem "$sysroot/include/compat")

# A configure script links only to learn whether a function exists.
configure() {
  ./configure --host=none --disable-shared --disable-dependency-tracking CC="${cc[*]}" CFLAGS=-O2 \
    CC_FOR_BUILD=cc AR=llvm-ar-19 RANLIB=llvm-ranlib-19 NM=llvm-nm-19 \
    LDFLAGS="-L$sysroot/lib -nostdlib -Wl,--no-entry,--export-if-defined=__original_main" \
    LIBS="$sysroot/lib/wasm32-emscripten/libc.a" "$@"
}

archive() { llvm-ar-19 qcs "$sysroot/lib/lib$1.a" "${@:2}"; }

# Makes the objects in folders, without libtool, which takes longer than the compiler does.
make_objects() {
  for folder in "$@"; do
    # shellcheck disable=SC2016 # the variables are make's
    make -j "$jobs" -C "$folder" 'LTCOMPILE=$(COMPILE)' LINK=true SUBDIRS= \
      libgmp_la_LINK=true libmpfr_la_LINK=true 'libgmp_la_DEPENDENCIES=$(TAL_OBJECT)'
  done
}

build_gmp() {
  mkdir -p doc && touch doc/Makefile.in # Debian leaves the manual out.
  configure --disable-assembly
  make_objects . mpn mpz mpq mpf printf rand
  archive gmp ./*.lo {mpn,mpz,mpq,mpf,printf,rand}/*.lo
  cp gmp.h gmpxx.h "$sysroot/include"
}

build_mpfr4() {
  configure --disable-thread-safe --disable-float128 --disable-decimal-float \
    --disable-maintainer-mode
  make_objects src
  archive mpfr src/*.lo
  cp src/mpfr.h "$sysroot/include"
}

build_flint() {
  printf '#define FLINT_%s 0\n' USES_{BLAS,CPUSET,FENV,GC,PTHREAD,TLS} BIG_ENDIAN REENTRANT \
    WANT_ASSERT >flint-config.h
  echo '#define FLINT_DLL' >>flint-config.h
  cp fmpz-conversions-single.in fmpz-conversions.h
  cp fft_tuning32.in fft_tuning.h
  cp fmpz/link/fmpz_single.c fmpz/fmpz.c
  sed 's/ /,/g; s/$/,/' qadic/CPimport.txt >CPimport.h
  mkdir "$sysroot/include/flint" && cp ./*.h "$sysroot/include/flint"
  # The program calls a third of FLINT's files.
  "${cxx[@]}" -I"$project" -c "$project/solver/math/algebra/flint_bridge.cpp" -o caller.o
  python3 -B "$here/compile_needed.py" "$sysroot/lib/libflint.a" caller.o "${cc[@]}" -Oz -I.
}

build_utf8proc() {
  "${cc[@]}" -O2 -c utf8proc.c
  archive utf8proc utf8proc.o
  cp utf8proc.h "$sysroot/include"
}

build_zlib() {
  "${cc[@]}" -O2 -DHAVE_UNISTD_H -c {adler32,crc32,deflate,inffast,inflate,inftrees,trees,zutil}.c
  archive z ./*.o
  "${cc[@]}" -O2 -I. -DNOCRYPT -DNOUNCRYPT -DUSE_FILE32API -c contrib/minizip/{ioapi,unzip,zip}.c
  archive minizip {ioapi,unzip,zip}.o
  cp zlib.h zconf.h "$sysroot/include"
  mkdir "$sysroot/include/minizip"
  cp contrib/minizip/{ioapi,unzip,zip}.h "$sysroot/include/minizip"
}

build_pugixml() {
  "${cxx[@]}" -Os -DPUGIXML_NO_XPATH -c src/pugixml.cpp
  archive pugixml pugixml.o
  cp src/*.hpp "$sysroot/include"
}

for library in gmp mpfr4 flint utf8proc zlib pugixml; do
  echo "dev: compiling $library to WebAssembly" >&2
  log=$cache/$library.log
  # In the background, so that a failed step still ends the function.
  (cd "$cache/sources/$library" && "build_$library") >"$log" 2>&1 &
  wait $! || { tail -n 30 "$log" >&2 && exit 1; }
done
rm -rf "$cache/sources" "$cache"/*.log
