#!/usr/bin/env bash
# Usage: end-to-end.sh RECORDING...
# Times the installed tool on the recordings, looped, and prints the figures of docs/performance.md. Needs sox and GNU time.
# Each baseline is optional, and is named by a variable:
#   BEFORE     another installed auditory
#   REFERENCE  a float64 SciPy statement of the model
#   CARFAC, ECMA, BASIC_PITCH  programs that print a peer's CPU milliseconds per second of audio
# AUDITORY names the tool. Without it this checkout is packed and installed, for 256 bits if LEVEL is 3.
# RUNS is how often each side is run, 3 by default.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
sox "${@:?name some recordings}" -r 44100 -b 16 -c 1 "$work/600.wav" repeat 600 trim 0 600
if [ -z "${AUDITORY:-}" ]; then
    dotnet pack "$root/src/AuditoryModel.Cli" -c Release -v q -o "$work/packages" --disable-build-servers \
        ${LEVEL:+"-p:ProcessorLevel=$LEVEL"} >&2
    dotnet tool install --tool-path "$work/bin" --source "$work/packages" AuditoryModel.Cli >&2
    AUDITORY=$work/bin/auditory
fi
cd "$work"
for seconds in 10 60 100; do
    sox 600.wav $seconds.wav trim 0 $seconds
done

# Prints CPU seconds, wall seconds and peak MB.
timed() {
    local TIMEFORMAT='%U %S %R'
    { time /usr/bin/time -f %M -o peak "$@" >/dev/null 2>&1; } 2>"times"
    awk -v kilobytes="$(tail -1 peak)" '{ print $1 + $2, $3, kilobytes / 1024 }' times
}

# marginal SECONDS COMMAND...: CPU and wall ms for each second by which a long file outlasts a short one.
marginal() {
    echo "$(timed "${@:2}" "$1.wav") $(timed "${@:2}" 10.wav)" |
        awk -v seconds="$(($1 - 10))" '{ print 1000 * ($1 - $4) / seconds, 1000 * ($2 - $5) / seconds }'
}
ours() { marginal "$1" "$AUDITORY" "${@:2}" --format csv --threads "${THREADS:-1}"; }
before() { marginal "$1" "$BEFORE" "${@:2}" --format csv --threads 1; }

# compare COLUMN LABEL A B: runs the two in turn, so that both meet the same load, and divides their medians.
compare() {
    rm -f a b
    for _ in $(seq "${RUNS:-3}"); do
        eval "$3" >>a
        eval "$4" >>b
    done
    median() { cut -d ' ' -f "$1" "$2" | sort -g | awk '{ value[NR] = $1 } END { print value[int((NR + 1) / 2)] }'; }
    awk -v label="$2" -v a="$(median "$1" a)" -v b="$(median "$1" b)" \
        'BEGIN { printf "%s: %.3g / %.3g = %.3g\n", label, a, b, a / b }'
}

echo "CPU ms for each second"
sc="600 consonance"
pitch="600 track --model none"
three=hutchinson,harmonicity,pleasantness
if [ -n "${BEFORE:-}" ]; then
    shared_models=$("$BEFORE" track 10.wav --model all --format csv 2>/dev/null | awk -F, 'NR == 1 {
        for (c = 4; c <= NF && $c != "pitch_strength"; c++) printf "%s%s", (c > 4 ? "," : ""), $c }')
    for job in "$sc" "$pitch" "100 track --model "{sc,$three,periodicity,"$shared_models"}; do
        compare 1 "${job:4:50}, before / now" "before $job" "ours $job"
    done
fi
for job in "$pitch" "100 track --model "{sc,$three,periodicity,all} "100 "{notes,chords,"chords --from-notes"}; do
    compare 1 "${job:4} / sc" "ours $job" "ours $sc"
done
[ -z "${REFERENCE:-}" ] || compare 1 "SciPy / sc" "/usr/bin/python3 -B '$REFERENCE' time | tail -1" "ours $sc"
! command -v aubiopitch >/dev/null || compare 1 "aubiopitch / pitch" "marginal 600 aubiopitch -H 441 -i" "ours $pitch"
[ -z "${BASIC_PITCH:-}" ] || compare 1 "Basic Pitch / notes" "'$BASIC_PITCH'" "ours 100 notes"
[ -z "${CARFAC:-}" ] || compare 1 "CARFAC / sc on ours" "'$CARFAC'" "ours 100 consonance --filterbank carfac --outer-ear none"
[ -z "${ECMA:-}" ] || compare 1 "ECMA-418-2 / ours" "'$ECMA'" "ours 100 consonance --model ecma-roughness"

echo "Wall ms for each second, one thread / two"
for job in "$sc" "$pitch" "600 track --model $three" "600 chords"; do
    compare 2 "${job:4}" "ours $job" "THREADS=2 ours $job"
done

echo "Ten minutes / one"
for job in consonance "consonance --model all" pitch notes chords "chords --from-notes" "track --model $three --format csv" \
    "track --summary" "track --model sound-quality --hop 0.1" "cochleagram -o picture.png" "signals --channels 4 -o signals.npy"; do
    read -r -a words <<<"$job"
    echo "$(timed "$AUDITORY" "${words[@]}" 600.wav) $(timed "$AUDITORY" "${words[@]}" 60.wav)" |
        awk -v label="$job" '{ printf "%s: CPU %.1f, peak MB %.0f / %.0f = %.2f\n", label, $1 / $4, $3, $6, $3 / $6 }'
done
