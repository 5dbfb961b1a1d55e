#!/usr/bin/env bash
# Usage: scripts/release.sh OUTPUT_DIR [PLATFORM...]
# Builds all that a release holds, with SHA256SUMS. If platforms such as win-x64 are named, it builds only their files.
# It runs on Linux, and needs the .NET 10 SDK and Debian's gcc, python3-hatchling and r-base-core.
# With gcc-mingw-w64-x86-64 it also builds the C library for Windows.
set -euo pipefail
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

fail() {
    echo "scripts/release.sh: $1" >&2
    exit 1
}

(($# > 0)) || fail "name the output folder"
output=$(realpath -m "$1")
shift
cd "$(dirname "$0")/.."
version=$(sed -n 's#.*<Version>\(.*\)</Version>.*#\1#p' Directory.Build.props)
known="win-x64 win-arm64 osx-arm64 osx-x64 linux-x64 linux-arm64"
platforms=${*:-$known}
for platform in $platforms; do
    [[ " $known " == *" $platform "* ]] || fail "the platforms are $known, not $platform"
done

needed=(dotnet gcc)
(($# > 0)) || needed+=(R)
for program in "${needed[@]}"; do
    command -v "$program" >/dev/null || fail "$program is needed, and is not on the PATH"
done
for python in "${PYTHON:-python3}" /usr/bin/python3 ""; do
    [[ -n $python ]] || fail "a Python with hatchling is needed; name it in PYTHON"
    "$python" -c 'import hatchling' 2>/dev/null && break
done

mkdir -p "$output"
work=$(mktemp -d "$output/.unfinished-XXXXXX")
trap 'rm -rf "$work"' EXIT
files=$work/files
mkdir "$files"
quietly=(-c Release -v quiet -p:RunAnalyzers=false)

# Packs a folder of $work in the way that its platform's users expect.
archive() {
    local name=$1
    cp LICENSE README.md "$work/$name"
    if [[ $name == *-win-* ]]; then
        "$python" -m zipfile -c "$files/$name.zip" "$work/$name"
    else
        tar -C "$work" --owner 0 --group 0 -czf "$files/$name.tar.gz" "$name"
    fi
    rm -r "${work:?}/$name"
}

build_command() {
    local name=auditory-$version-$1
    dotnet publish src/AuditoryModel.Cli "${quietly[@]}" -r "$1" --self-contained \
        --artifacts-path artifacts/release -o "$work/$name"
    rm -f "$work/$name"/*.{xml,pdb}
    archive "$name"
}

# This machine's own platform gets the native engines, which start faster and survive a fork.
build_wheel() {
    local portable=$1
    [[ "$1 $(uname -m)" != "linux-x64 x86_64" ]] || portable=
    (cd python && AUDITORY_RID=$portable "$python" -m hatchling build -t wheel -d "$files")
}

build_windows_library() {
    local name=libauditory-$version-win-x64
    dotnet publish src/AuditoryModel.Native "${quietly[@]}" -r win-x64 -p:Engine=portable \
        --artifacts-path artifacts/engine -o "$work/$name/portable"
    x86_64-w64-mingw32-gcc -O2 -Wall -Wextra -Werror -shared -static-libgcc -s native/loader.c -o "$work/$name/auditory.dll"
    cp native/auditory.h "$work/$name"
    archive "$name"
}

for platform in $platforms; do
    echo "Building for $platform" >&2
    build_command "$platform"
    build_wheel "$platform"
done

if [[ $platforms == *win-x64* ]]; then
    if command -v x86_64-w64-mingw32-gcc >/dev/null; then
        build_windows_library
    else
        echo "The C library for Windows is left out, since MinGW is not installed" >&2
    fi
fi

if (($# == 0)); then
    echo "Building the source and NuGet packages" >&2
    (cd python && "$python" -m hatchling build -t sdist -d "$files")
    (package=$PWD/r && cd "$files" && R CMD build "$package")
    dotnet pack "${quietly[@]}" -p:PackageOutputPath="$files"
fi

cd "$files"
sha256sum -- * >"$work/SHA256SUMS"
mv "$work/SHA256SUMS" .
chmod 644 -- *
mv -- * "$output"
cut -c 67- "$output/SHA256SUMS"
