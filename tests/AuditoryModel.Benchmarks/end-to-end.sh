#!/usr/bin/env bash
# Times the installed tool, start-up included, and prints the ratios that docs/performance.md quotes. Needs sox and GNU time.
# Each baseline is optional, and is named by a variable:
#   BEFORE     an installed auditory 1.0
#   REFERENCE  a float64 SciPy statement of the model
#   CARFAC, ECMA, BASIC_PITCH  programs that print a peer's CPU milliseconds per second of audio
#   MUSIC, NOTES  a recording to loop in place of noise, and a folder of short ones
# AUDITORY names the tool; without it this checkout is packed and installed.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
if [ -z "${AUDITORY:-}" ]; then
    dotnet pack "$root/src/AuditoryModel.Cli" -c Release -v q -o "$work/packages" --disable-build-servers >&2
    dotnet tool install --tool-path "$work/bin" --source "$work/packages" AuditoryModel.Cli >&2
    AUDITORY=$work/bin/auditory
fi
cd "$work"

# These print CPU seconds, wall seconds and peak MB.
timed() {
    local TIMEFORMAT='%U %S %R'
    { time /usr/bin/time -f %M -o peak "$@" >/dev/null 2>&1; } 2>"times"
    awk -v kilobytes="$(tail -1 peak)" '{ print $1 + $2, $3, kilobytes / 1024 }' times
}
ours() { timed "$AUDITORY" "$@"; }
before() { timed "$BEFORE" "$@"; }

# for_seconds N PROGRAM...: a peer's CPU for so much audio.
for_seconds() { "${@:2}" | tail -1 | awk -v seconds="$1" '{ print $1 * seconds / 1000 }'; }

# compare RUNS A B: runs the two in turn, so that both meet the same load on the machine.
compare() {
    rm -f a b
    for _ in $(seq "$1"); do
        eval "$2" >>a
        eval "$3" >>b
    done
}

# ratio COLUMN LABEL: the ratio of the medians in the last comparison.
ratio() {
    median() { cut -d ' ' -f "$1" "$2" | sort -g | awk '{ value[NR] = $1 } END { print value[int((NR + 1) / 2)] }'; }
    awk -v label="$2" -v a="$(median "$1" a)" -v b="$(median "$1" b)" \
        'BEGIN { printf "%s: %.3g / %.3g = %.3g\n", label, a, b, a / b }'
}

sox -R -n -r 44100 -b 16 noise.wav synth 30 pinknoise vol 0.3
sox "${MUSIC:-noise.wav}" -r 44100 -b 16 -c 1 ten.wav repeat 600 trim 0 600
sox ten.wav five.wav trim 0 300
sox ten.wav one.wav trim 0 60
sox ten.wav take.wav trim 0 10

if [ -n "${BEFORE:-}" ]; then
    for command in "consonance ten.wav" "track five.wav --format csv" "consonance five.wav --model pleasantness"; do
        compare 3 "before $command --threads 1" "ours $command --threads 1"
        ratio 1 "CPU s, $command, 1.0 / now"
    done
    for sounds in "--chord Cmaj" ${NOTES:+"$NOTES/*.wav"}; do
        compare 7 "before consonance $sounds" "ours consonance $sounds"
        ratio 2 "wall s, consonance $sounds, 1.0 / now"
    done
fi
if [ -n "${REFERENCE:-}" ]; then
    compare 3 "for_seconds 600 /usr/bin/python3 -B '$REFERENCE' time" "ours consonance ten.wav --threads 1"
    ratio 1 "CPU s for sc of ten minutes, SciPy / ours"
fi
if command -v aubiopitch >/dev/null; then
    compare 3 "timed aubiopitch -i five.wav -H 441" "ours track five.wav --model none --format csv"
    ratio 1 "CPU s for pitch of five minutes, aubio / ours"
fi
if [ -n "${CARFAC:-}" ]; then
    compare 3 "for_seconds 60 '$CARFAC'" "ours consonance one.wav --filterbank carfac --outer-ear none --threads 1"
    ratio 1 "CPU s for a minute, the peer's CARFAC / our sc on CARFAC"
fi
if [ -n "${ECMA:-}" ]; then
    compare 1 "for_seconds 60 '$ECMA'" "ours consonance one.wav --model ecma-roughness --threads 1"
    ratio 1 "CPU s for a minute of ecma-roughness, the peer / ours"
fi

if [ -n "${BASIC_PITCH:-}" ]; then
    compare 1 "for_seconds 300 '$BASIC_PITCH'" "ours notes five.wav --threads 1"
    ratio 1 "CPU s for the notes of five minutes, Basic Pitch / ours"
fi
compare 3 "ours notes five.wav --threads 1" "ours notes five.wav --threads 2"
ratio 2 "wall s for the notes of five minutes, one thread / two"

takes=$(printf 'take.wav %.0s' $(seq 100))
compare 5 "ours consonance $takes --threads 1" "ours consonance $takes --threads 2"
ratio 2 "wall s for 100 files of 10 s, one thread / two"

[ -z "${SKIP_MEMORY:-}" ] || exit 0
for command in consonance "consonance --model all" pitch notes "track --summary" "track --model sound-quality --hop 0.1" \
    "cochleagram -o picture.png" "signals --channels 4 -o signals.npy"; do
    compare 1 "ours $command ten.wav" "ours $command one.wav"
    ratio 3 "$command, peak MB, ten minutes / one"
done
