#!/usr/bin/env bash
# Usage: native/build.sh OUTPUT_DIR
# Puts libauditory.so, its engines and auditory.h there. It needs Linux, the .NET SDK and gcc; docs/c.md covers other systems.
# AUDITORY_LEVELS="x86-64-v3 portable" builds only the engines named. They are kept in artifacts/native until a source changes.
set -euo pipefail
mkdir -p "${1:?usage: native/build.sh OUTPUT_DIR}"
output=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

fail() {
    echo "native/build.sh: $1" >&2
    exit 1
}

case $(uname -sm) in
    "Linux x86_64") known="baseline x86-64-v3 x86-64-v4" ;;
    Linux*) known=baseline ;;
    *) fail "native engines are built on Linux only; docs/c.md says how to build the portable one" ;;
esac
levels=${AUDITORY_LEVELS:-$known}
levels=${levels//,/ }
for level in $levels; do
    [[ " $known portable " == *" $level "* ]] || fail "AUDITORY_LEVELS takes $known portable, not $level"
done
command -v gcc >/dev/null || fail "gcc is needed"

digest=$(find src/AuditoryModel src/AuditoryModel.{IO,Plots,Operations,Native} src/Directory.Build.props Directory.*.props \
    global.json native/build.sh \( -name bin -o -name obj \) -prune -o -type f -print0 |
    LC_ALL=C sort -z | xargs -0 sha256sum | sha256sum | cut -c 1-16)
cache=$PWD/artifacts/native
engines=$cache/engines-$digest
mkdir -p "$cache"

# Both packages may build at once.
exec 9>"$cache/lock"
flock 9
find "$cache" -maxdepth 1 -name 'engines-*' ! -name "engines-$digest" -exec rm -r {} +
mkdir -p "$engines"

rm -rf "$output"/libauditory-*.so "$output/portable"
for level in $levels; do
    if [[ $level == portable ]]; then
        engine=$engines/portable
        product=$cache/publish
    else
        engine=$engines/libauditory-$level.so
        product=$cache/publish/AuditoryModel.Native.so
    fi
    if [[ ! -e $engine ]]; then
        command -v dotnet >/dev/null || fail "the .NET 10 SDK is needed, and dotnet is not on the PATH"
        echo "Compiling the $level engine" >&2
        rm -rf "$cache/publish"
        dotnet publish src/AuditoryModel.Native -v quiet -c Release --use-current-runtime --disable-build-servers \
            -p:Engine="$level" -p:RunAnalyzers=false --artifacts-path "$cache/build" -o "$cache/publish" >&2 9>&-
        mv "$product" "$engine"
    fi
    cp -r "$engine" "$output"
done

gcc -O2 -Wall -Wextra -shared -fPIC -pthread native/loader.c -o "$output/libauditory.so" -Wl,-soname,libauditory.so -ldl
install -m 644 native/auditory.h src/AuditoryModel.Plots/Fonts/Inter-LICENSE.txt "$output"
