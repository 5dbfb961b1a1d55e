#!/usr/bin/env bash
# Usage: AUDITORY=path/to/auditory tests/platforms/emulated.sh [RELEASE_DIR]
# Runs a release's Windows files under Wine and its Arm64 files under QEMU, and compares their values with this machine's.
# Without RELEASE_DIR it builds those files. Prints one line for each check, which starts with "ok" or "not ok".
# It needs Debian's wine, wine64, wine64-preloader, gcc-mingw-w64-x86-64-win32, qemu-user-static and libstdc++6-arm64-cross.
# Without the preloader, Linux now and then puts the heap on a page that Wine needs, and that process dies as it starts.
# The wheels are skipped without micromamba, which gets their Pythons from conda-forge.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
AUDITORY=$(realpath "$(command -v "${AUDITORY:-auditory}")")
work=$(mktemp -d)
release=$(realpath -m "${1:-$work/release}")
export LANG=C.UTF-8 WINEPREFIX=$work/wine WINEDEBUG=-all
trap 'wineserver -k 2>/dev/null || true; rm -rf "$work"' EXIT
(($# > 0)) || "$root/scripts/release.sh" "$release" win-x64 linux-arm64 >&2

# The folder's name must survive every passage between programs.
mkdir "$work/Müller 音"
cd "$work/Müller 音"
for archive in "$release"/{,lib}auditory-*-win-x64.zip; do python3 -m zipfile -e "$archive" .; done
tar -xf "$release"/auditory-*-linux-arm64.tar.gz
cp "$root/stimuli/chorale.krn" .
"$AUDITORY" synth --chord "C4 E4 G4" --timbre piano -o "flûte 音.wav" >&2

# Wine reports many harmless errors while it sets itself up, so they are shown only if that fails.
if ! WINEDEBUG=fixme-all wine winecfg -v win10 >"$work/wine.log" 2>&1; then
    cat "$work/wine.log" >&2
    exit 1
fi

# Wine gives Windows programs pipes, but not files, as their standard streams.
windows() { wine "$@" </dev/null 2>&1 | cat; }
windows_command() { wine auditory-*-win-x64/auditory.exe "$@" </dev/null; }

# QEMU cannot follow the runtime's two views of its code, nor reserve its usual heap.
arm() {
    DOTNET_EnableWriteXorExecute=0 DOTNET_GCHeapHardLimit=40000000 qemu-aarch64-static -L /usr/aarch64-linux-gnu "$@"
}
arm_command() { arm auditory-*-linux-arm64/auditory "$@"; }

# Usage: agrees FOREIGN_COMMAND WORD...
agrees() {
    "$AUDITORY" "${@:2}" --format csv >expected.csv
    "$@" --format csv | cat >actual.csv
    python3 "$here/same_values.py" expected.csv actual.csv
}

does_the_main_job() {
    agrees "$1" chords chorale.krn
    agrees "$1" consonance "flûte 音.wav" --model sc,roughness,periodicity,hutchinson,pleasantness
    agrees "$1" notes "flûte 音.wav"
}

# Usage: wheel_agrees CONDA_PLATFORM WHEEL_TAG PYTHON_COMMAND...
wheel_agrees() {
    command -v micromamba >/dev/null || exit 77
    micromamba create -q -y --no-pyc -p "$work/$1" --platform "$1" -c conda-forge python numpy
    python3 -m zipfile -e "$release"/*_"$2".whl "$1"
    cp "$here/main_job.py" "$1"
    "${@:3}" "$1/main_job.py"
    "$AUDITORY" chords chorale.krn --format csv | python3 "$here/same_values.py" /dev/stdin chords.csv
    "$AUDITORY" track "flûte 音.wav" --format csv | python3 "$here/same_values.py" /dev/stdin track.csv
    rm chords.csv track.csv
}

the_Windows_command_gives_the_same_values() { does_the_main_job windows_command; }

the_Windows_command_draws() {
    windows_command chords chorale.krn --plot "Übersicht.png"
    [[ $(head -c 4 "Übersicht.png" | tail -c 3) == PNG ]]
}

the_Windows_command_expands_wildcards() { windows_command pitch "*.wav" --format csv | grep "^flûte 音.wav,"; }

the_Windows_command_resumes_a_batch() {
    mkdir takes
    cp "flûte 音.wav" takes
    windows_command batch takes -o "résultats.csv"
    cp "flûte 音.wav" takes/zèbre.wav
    windows_command batch takes -o "résultats.csv" 2>&1 | grep '1 of 2'
    "$AUDITORY" batch takes -o here.csv
    python3 "$here/same_values.py" here.csv "résultats.csv"
}

a_C_program_calls_the_Windows_library() {
    cd libauditory-*-win-x64
    sed -n '/^```c$/,/^```$/{/^```/!p}' "$root/docs/c.md" >example.c
    x86_64-w64-mingw32-gcc -Wall -Wextra -Werror example.c -L. -lauditory -o example.exe
    windows example.exe | grep '^frequency_hz 200'
}

# NumPy needs more of the C library than Wine's own has.
the_Windows_wheel_gives_the_same_values() {
    export WINEPATH=Z:$work/win-64/Library/bin WINEDLLOVERRIDES=ucrtbase=n,b
    wheel_agrees win-64 amd64 windows "$work/win-64/python.exe"
}

the_Arm64_command_gives_the_same_values() { does_the_main_job arm_command; }

the_Arm64_wheel_gives_the_same_values() { wheel_agrees linux-aarch64 aarch64 arm "$work/linux-aarch64/bin/python3"; }

status=0
set +e
for check in $(compgen -A function | grep -E '^(the|a)_'); do
    (set -e; "$check") >&2
    case $? in
        0) echo "ok - ${check//_/ }" ;;
        77) echo "skipped - ${check//_/ }" ;;
        *) echo "not ok - ${check//_/ }"; status=1 ;;
    esac
done
exit "$status"
