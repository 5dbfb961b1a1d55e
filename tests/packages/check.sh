#!/usr/bin/env bash
# Packs a fresh clone of HEAD, deletes the clone, and then uses the packages as a user would.
# Prints "ok" or "not ok" for each check. Usage: check.sh [folder in which to leave the installed tool]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tool=$(realpath -m "${1:-$work/tool}")
cd "$work"

git clone -q "$root" clone
(cd clone && grep -E '^dotnet (run|pack) ' README.md | bash -e) | tee readme.out >&2
mv clone/artifacts/packages clone/README.md .
rm -rf clone

# The README's own line, but for this folder in place of the user's.
grep '^dotnet tool install ' README.md | sed 's#--global#--tool-path "$tool"#; s#artifacts/##' | tool=$tool bash -e >&2
PATH=$tool:$PATH

the_first_command_of_the_README_runs_in_a_fresh_clone() { grep -E 'G2 B3 D4 G4 +G +0 +3 +0\.33' readme.out; }

the_tool_is_under_40_MB() { [ -z "$(find packages -name 'AuditoryModel.Cli.*' -size +40000000c)" ]; }

# Where the tool is native code, the portable build beside it is the measure of what trimming may have broken.
the_native_and_the_portable_tool_agree() {
    auditory synth --chord Cmaj7 --timbre piano --duration 2 -o take.wav
    for ending in flac mp3 ogg m4a; do ffmpeg -v error -i take.wav -q:a 4 "take.$ending"; done
    printf 'id;file;rating\na;take.wav;1,5\nb;take.mp3;2\nc\xe9;take.ogg;4\n' >table.csv
    for command in "consonance take.wav take.flac take.mp3 take.ogg take.m4a --chord Am7/G --model all" \
        "track take.wav --model all --hop 0.5" "evaluate table.csv" "evaluate $root/tests/packages/ratings.xlsx --model sc" \
        "pitch take.wav --filterbank carfac" "temperament rank equal vallotti"; do
        read -ra words <<<"$command"
        diff <(auditory "${words[@]}" 2>&1) <(AUDITORY_PORTABLE=1 auditory "${words[@]}" 2>&1)
        auditory "${words[@]}" >/dev/null
    done
    auditory batch table.csv -o both.csv --model all
    AUDITORY_PORTABLE=1 auditory batch table.csv -o both.csv --model all 2>&1 | grep '3 of 3'
}

the_libraries_have_their_XML_docs() {
    for name in AuditoryModel AuditoryModel.IO AuditoryModel.Plots AuditoryModel.Interop; do
        grep -aq "lib/net10.0/$name.xml" packages/"$name".[0-9]*.nupkg
    done
}

the_tool_measures() { auditory consonance --chord "A4 3/2" --format csv | grep ',sc,87\.'; }

the_tool_draws() {
    auditory cochleagram --chord Cmaj -o chord.png
    [ "$(head -c 4 chord.png | tail -c 3)" = PNG ]
}

the_tool_writes_a_report() {
    auditory report --base 440 --step 100 -o intervals.html
    grep -q '</html>' intervals.html
}

the_tool_carries_the_lab() {
    auditory lab -o site
    ls site/index.html site/engine/dotnet.native.wasm
}

# A package cache of its own keeps an earlier build of the same version from standing in.
a_new_project_runs_the_README_example() {
    export NUGET_PACKAGES=$work/cache
    dotnet new console -o app --no-restore
    sed -n '/^```csharp/,/^```/{/^```/!p}' README.md >app/Program.cs
    sed -i "s#</PropertyGroup>#<RestoreAdditionalProjectSources>$work/packages</RestoreAdditionalProjectSources>&#" app/app.csproj
    dotnet add app package AuditoryModel --version '*' --no-restore
    dotnet run --project app | grep -x 'SC 87'
}

a_new_project_opens_the_chain() {
    export NUGET_PACKAGES=$work/cache
    cp "$root/tests/packages/OpenChain.cs" app/Program.cs
    dotnet add app package AuditoryModel.IO --version '*' --no-restore
    dotnet run -c Release --project app
}

status=0
set +e
for check in the_first_command_of_the_README_runs_in_a_fresh_clone \
    the_tool_is_under_40_MB the_native_and_the_portable_tool_agree \
    the_libraries_have_their_XML_docs the_tool_measures the_tool_draws \
    the_tool_writes_a_report the_tool_carries_the_lab a_new_project_runs_the_README_example a_new_project_opens_the_chain; do
    (set -e; "$check") >&2
    if [ $? -eq 0 ]; then echo "ok - ${check//_/ }"; else echo "not ok - ${check//_/ }"; status=1; fi
done
exit "$status"
