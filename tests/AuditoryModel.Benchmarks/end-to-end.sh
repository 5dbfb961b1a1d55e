#!/usr/bin/env bash
# Times the whole command, start-up included, and prints the ratios that docs/performance.md quotes.
# Needs sox and GNU time, and SciPy for the reference. Usage: end-to-end.sh [path/to/auditory_reference.py]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
reference=${1:+$(realpath "$1")}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet build "$root/src/AuditoryModel.Cli" -c Release -v q -o "$work/bin" --disable-build-servers >&2
cd "$work"

noise() { sox -R -n -r "$2" -b 16 "$1" synth "$3" pinknoise vol 0.3; }

# These print CPU seconds, wall seconds and peak MB.
ours() {
    /usr/bin/time -f '%U %S %e %M' -o times bin/auditory "$@" >/dev/null
    awk '{ print $1 + $2, $3, $4 / 1024 }' times
}
scipy_ten_minutes() { /usr/bin/python3 -B "$reference" time | awk '{ print $1 * 0.6 }'; }

# SciPy is timed on every 40th point of the curve, synthesis included.
scipy_curve() {
    PYTHONPATH=$(dirname "$reference") /usr/bin/python3 -B -c '
import os, auditory_reference as r
start = os.times().user
for cents in range(0, 1201, 40):
    r.sensory_consonance(r.chord([440, 440 * 2 ** (cents / 1200)], "saw"))
print((os.times().user - start) * 1201 / 31)'
}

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

noise ten.wav 44100 600
noise ten48.wav 48000 600
if [ -n "$reference" ]; then
    compare 5 scipy_ten_minutes "ours consonance ten.wav --threads 1"
    ratio 1 "CPU s for ten minutes, SciPy / ours"
    compare 3 scipy_curve "ours curve --base 440 --step 1 --threads 1"
    ratio 1 "CPU s for a 1201-point SC curve, SciPy / ours"
fi
compare 5 "ours consonance ten48.wav --threads 1" "ours consonance ten.wav --threads 1"
ratio 1 "CPU s, 48 kHz / 44.1 kHz"

noise take.wav 44100 10
for count in 100 1000; do
    takes=$(printf 'take.wav %.0s' $(seq "$count"))
    compare 3 "ours consonance $takes --threads 1" "ours consonance $takes --threads 2"
    ratio 2 "wall s for $count files of 10 s, one thread / two"
done

compare 15 "ours consonance --chord 'C4 E4 G4'" "ours --version"
ratio 2 "wall s, one chord / --version"

sox ten.wav six.wav trim 0 360
sox six.wav hour.wav repeat 9
for command in consonance "consonance --model all" "track --format csv" "cochleagram -o picture.png"; do
    compare 1 "ours $command hour.wav --threads 1" "ours $command six.wav --threads 1"
    ratio 1 "$command, CPU s, an hour / six minutes"
    ratio 3 "$command, peak MB, an hour / six minutes"
done
