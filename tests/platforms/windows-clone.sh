#!/usr/bin/env bash
# Builds and tests HEAD as the worst clone on Windows would have it: no symbolic links, CRLF in every text file,
# and a path with a space and a non-ASCII letter.
#
#   windows-clone.sh [options of 'dotnet test']
#
# It prints one line, which starts with "ok" or "not ok". The details go to the error stream.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
clone="$work/Zoë Smith/AuditoryModel"
verdict="not ok"
exec 3>&1 >&2

finish() {
    echo "$verdict - a clone with CRLF and without links builds and passes its tests" >&3
    rm -rf "$work"
}
trap finish EXIT

git clone --quiet --no-checkout --config core.symlinks=false "$root" "$clone"

# This file outranks .gitattributes, which would keep LF.
mkdir -p "$clone/.git/info"
echo '* eol=crlf' >"$clone/.git/info/attributes"
git -C "$clone" checkout --quiet --detach "$(git -C "$root" rev-parse HEAD)"
grep -q $'\r$' "$clone/README.md"

(cd "$clone" && dotnet test -c Release "$@" 3>&-)
verdict=ok
