#!/usr/bin/env bash
# Usage: AUDITORY=path/to/auditory python/check.sh
# Lints, builds the sdist and from it the wheel, and tries an editable install. Then it installs the wheel outside the checkout,
# and runs the tests and the notebook there without .NET on the PATH. The tests run again on the portable engine.
# Standard output has one line for each check, which starts with "ok" or "not ok". Without AUDITORY the command is built.
# On Debian it needs gcc and python3-{build,flake8,hatchling,ipykernel,matplotlib,mypy,nbclient,numpy,pandas,pip,pytest,venv}.
set -uo pipefail
[[ -n ${AUDITORY:-} ]] && AUDITORY=$(realpath "$(command -v "$AUDITORY")")
cd "$(dirname "$0")" || exit
package=$PWD
python=${PYTHON:-/usr/bin/python3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
status=0

check() {
    local name=$1
    shift
    if "$@" >"$work/log" 2>&1; then
        echo "ok - $name"
    else
        echo "not ok - $name"
        cat "$work/log" >&2
        status=1
        return 1
    fi
}

# The sdist shares the checkout's compiled engines, which are used only if its sources are the same.
unpack_sdist() {
    "$python" -m build --sdist --no-isolation --outdir "$work/dist" &&
        mkdir -p "$work/source" ../artifacts &&
        tar -xf "$work"/dist/*.tar.gz -C "$work/source" --strip-components 1 &&
        ln -s "$package/../artifacts" "$work/source/engine/artifacts"
}

install_in() {
    local venv=$work/$1
    shift
    "$python" -m venv --system-site-packages --without-pip "$venv" &&
        "$venv/bin/python" -m pip install --no-index --ignore-installed --no-deps --no-build-isolation "$@"
}

try_editable() {
    install_in editable -e "$work/source" &&
        echo "edited = True" >>"$work/source/src/auditorymodel/__init__.py" &&
        "$work/editable/bin/python" -I -c 'import auditorymodel as am; assert am.edited and am.pitch("A3").note == "A3"'
}

# As on Windows or macOS, the build finds no program but dotnet.
install_portable() {
    mkdir "$work/sdk" && ln -s "$(command -v dotnet)" "$work/sdk" && PATH=$work/sdk install_in portable "$package"
}

run_tests() {
    local venv=$1 engine=$2
    "$work/$venv/bin/python" -m ipykernel install --prefix "$work/kernel" >/dev/null 2>&1
    "$work/$venv/bin/python" -B -m pytest "$package/tests" -p no:cacheprovider -q -rpfE --tb=short >"$work/tests" 2>&1
    local outcome=$?
    sed -nE "s/^PASSED (.*\/)?(test_.*\.py)/ok - $engine: \2/p; s/^(FAILED|ERROR) /not ok - $engine: /p" "$work/tests"
    if ((outcome != 0)); then
        grep -qE '^(FAILED|ERROR) ' "$work/tests" || echo "not ok - Python: the tests run on the $engine engine"
        cat "$work/tests" >&2
        status=1
    fi
}

# Every program of the system but dotnet.
isolate() {
    mkdir "$work/bin"
    ln -s /usr/bin/* "$work/bin"
    rm -f "$work/bin/dotnet"
    export PATH=$work/venv/bin:$work/bin
    unset PYTHONPATH
}

# The command may be the portable one, which finds its runtime by this.
DOTNET_ROOT=${DOTNET_ROOT:-$(dirname "$(realpath "$(command -v dotnet)")")}
export DOTNET_ROOT
if [[ -z ${AUDITORY:-} ]]; then
    check "the command builds" dotnet build ../src/AuditoryModel.Cli -c Release || exit
    AUDITORY=$package/../src/AuditoryModel.Cli/bin/Release/net10.0/auditory
fi
export AUDITORY

check "C: the loader has no warnings" gcc -O2 -Wall -Wextra -Werror -c ../native/loader.c -o /dev/null
check "Python: flake8" "$python" -m flake8 . ../tests/platforms
check "Python: mypy" "$python" -m mypy --cache-dir "$work/mypy"
check "Python: the sdist builds" unpack_sdist || exit
check "Python: the sdist builds a wheel" "$python" -m build --wheel --no-isolation --outdir "$work/dist" "$work/source" || exit
check "Python: an editable install follows its sources" try_editable
check "Python: the wheel installs" install_in venv "$work"/dist/*.whl || exit
check "Python: the portable engine installs with only the SDK" install_portable || exit

cd "$work" || exit
isolate

# The system's kernel would not see the package.
export JUPYTER_PATH=$work/kernel/share/jupyter
run_tests portable portable
run_tests venv native

check "notebooks/recording.ipynb" python -c '
import sys, nbclient, nbformat
nbclient.execute(nbformat.read(sys.argv[1], 4), timeout=120)' "$package/../notebooks/recording.ipynb"
exit "$status"
