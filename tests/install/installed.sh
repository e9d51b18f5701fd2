# The installed program solves a problem, and another project can link to the installed solver.
source "$(dirname "$0")/common.sh"

cmake --install "$build" --prefix "$scratch/first" >/dev/null
mv first moved
check_prefix "$scratch/moved"

# The consumer is that of release 0.1, unchanged. It must find and link to any later version too.
sed -i 's/^set(PACKAGE_VERSION ".*")/set(PACKAGE_VERSION "7.3.0")/' \
  moved/lib*/cmake/intrados/intrados-config-version.cmake
cp -r "$here/../release/consumer" consumer
cmake -S consumer -B consumer/build -DCMAKE_PREFIX_PATH="$scratch/moved"
cmake --build consumer/build
[[ $(consumer/build/consumer) == 'H = 133.33 kN' ]] || fail "the consumer gives another thrust"
