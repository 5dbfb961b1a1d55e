#!/usr/bin/env bash
# Times the whole command, start-up included, and prints the ratios that docs/performance.md quotes.
# Needs sox and GNU time. Usage: end-to-end.sh [path/to/auditory_reference.py]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
reference=${1:+$(realpath "$1")}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet build "$root/src/AuditoryModel.Cli" -c Release -v q -o "$work/bin" >&2
cd "$work"

noise() { sox -R -n -r "$2" -b 16 "$1" synth "$3" pinknoise vol 0.3; }

# Prints the least CPU seconds, wall seconds and peak MB over $runs runs.
measure() {
    for _ in $(seq "${runs:-5}"); do
        /usr/bin/time -f '%U %S %e %M' -o times bin/auditory "$@" >/dev/null
        cat times
    done | awk 'NR == 1 || $1 + $2 < c { c = $1 + $2 } NR == 1 || $3 < w { w = $3 } NR == 1 || $4 < m { m = $4 }
                END { print c, w, m / 1024 }'
}

ratio() { awk -v label="$1" -v a="$2" -v b="$3" 'BEGIN { printf "%s: %.3g / %.3g = %.3g\n", label, a, b, a / b }'; }

noise ten.wav 44100 600
noise ten48.wav 48000 600
read -r ten _ _ < <(measure consonance ten.wav --threads 1)
read -r avx2 _ _ < <(DOTNET_EnableAVX512=0 measure consonance ten.wav --threads 1)
read -r ten48 _ _ < <(measure consonance ten48.wav --threads 1)
if [ -n "$reference" ]; then
    scipy=$(/usr/bin/python3 -B "$reference" time | awk '{ print $1 * 0.6 }')
    ratio "CPU s for ten minutes, SciPy / ours" "$scipy" "$ten"
    ratio "CPU s for ten minutes, SciPy / ours with AVX2" "$scipy" "$avx2"

    # SciPy is timed on every 40th point of the curve, synthesis included.
    scipy=$(cd "$(dirname "$reference")" && /usr/bin/python3 -B -c '
import os, auditory_reference as r
start = os.times().user
for cents in range(0, 1201, 40):
    r.sensory_consonance(r.chord([440, 440 * 2 ** (cents / 1200)], "saw"))
print((os.times().user - start) * 1201 / 31)')
    read -r curve _ _ < <(measure curve --base 440 --step 1 --threads 1)
    ratio "CPU s for a 1201-point SC curve, SciPy / ours" "$scipy" "$curve"
fi
ratio "CPU s, 48 kHz / 44.1 kHz" "$ten48" "$ten"

noise take.wav 44100 10
for count in 100 1000; do
    mapfile -t takes < <(yes take.wav | head -n "$count")
    read -r _ one _ < <(measure consonance "${takes[@]}" --threads 1)
    read -r _ two _ < <(measure consonance "${takes[@]}" --threads 2)
    ratio "wall s for $count files of 10 s, one thread / two" "$one" "$two"
done

sox ten.wav six.wav trim 0 360
sox six.wav hour.wav repeat 9
scaling() {
    read -r short_cpu _ short_mb < <(runs=1 measure "$@" six.wav)
    read -r long_cpu _ long_mb < <(runs=1 measure "$@" hour.wav)
    ratio "$*, CPU s, an hour / six minutes" "$long_cpu" "$short_cpu"
    ratio "$*, peak MB, an hour / six minutes" "$long_mb" "$short_mb"
}
scaling consonance
scaling consonance --model all
scaling pitch
scaling track --threads 1 --format csv
scaling cochleagram -o picture.png

read -r _ version _ < <(runs=15 measure --version)
read -r _ chord _ < <(runs=15 measure consonance --chord "C4 E4 G4")
ratio "wall s, one chord / --version" "$chord" "$version"
