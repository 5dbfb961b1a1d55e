#!/usr/bin/env bash
# Lints, builds and checks the R package. Prints one line for each check, which starts with "ok" or "not ok".
# The tests run on the native engine and on the portable one. AUDITORY names the command whose values the package must give.
set -uo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
if [[ -n ${AUDITORY:-} ]]; then
    AUDITORY=$(realpath -s "$(command -v "$AUDITORY")") || exit 1
fi
cd "$work" || exit 1
status=0

check() {
    local title=$1
    shift
    if "$@" >output.log 2>&1; then
        echo "ok - R: $title"
    else
        echo "not ok - R: $title"
        cat output.log >&2
        status=1
    fi
}

compile_strictly() {
    gcc -std=c11 -O2 -Wall -Wextra -Werror -isystem "$(Rscript -e 'cat(R.home("include"))')" \
        -I"$root/native" -c "$root"/r/src/*.c
}

# Where Git may not make symbolic links, it writes each as a file that holds the target.
# The copy shares the cache of engines.
install_from_clone() {
    mkdir -p clone native "$root/artifacts"
    (cd "$root" && tar -c --exclude={bin,obj} r native src global.json Directory.*.props) | tar -x -C clone
    ln -s "$root/artifacts" clone
    find clone/r -type l -print0 | while IFS= read -r -d '' link; do
        target=$(readlink "$link")
        rm "$link"
        printf %s "$target" >"$link"
    done
    R CMD INSTALL -l native clone/r
}

build_tarball() {
    R CMD build "$root/r" && tar -tf auditorymodel_*.tar.gz >files.txt && ! grep -E '/(bin|obj|AuditoryModel.Cli)/' files.txt
}

# Building the portable engine shows that the tarball carries all the sources. That install is tested too.
# R CMD check exits with 0 after warnings, so its summary is read. The PDF manual would need LaTeX.
# The empty repository keeps it from asking CRAN for an index.
check_tarball() {
    mkdir -p repository/src/contrib
    touch repository/src/contrib/PACKAGES
    echo "options(repos = c(CRAN = 'file://$work/repository'))" >profile.R
    AUDITORY_LEVELS=portable R_PROFILE_USER=$work/profile.R \
        R CMD check --no-manual --no-tests auditorymodel_*.tar.gz &&
        mkdir portable && mv auditorymodel.Rcheck/auditorymodel portable &&
        grep -E '^Status: (OK|[0-9]+ NOTEs?)$' auditorymodel.Rcheck/00check.log
}

run_test() {
    R_LIBS=$work/${engine:-native} timeout 300 Rscript "$@"
}

lint() {
    run_test -e 'files <- Sys.glob(file.path(commandArgs(TRUE), c("R", "src", "tests", "tools"), "*.R"))' \
        -e 'lints <- unlist(lapply(files, lintr::lint), recursive = FALSE)' \
        -e 'for (lint in lints) print(lint)' \
        -e 'stopifnot(length(files) > 0, length(lints) == 0)' "$root/r"
}

run_manual() {
    sed -n '/^```r$/,/^```$/{/^```/!p}' "$root/docs/r.md" >manual.R
    [[ -s manual.R ]] && run_test manual.R
}

check "the C glue compiles without warnings" compile_strictly
check "a clone installs, even without symbolic links" install_from_clone
check "the tarball holds no build products" build_tarball
check "R CMD check passes on the tarball" check_tarball
check "lintr finds nothing" lint
for engine in native portable; do
    check "$engine: every kind of sound is read" run_test "$root/r/tests/sounds.R"
    check "$engine: every command has a function" run_test "$root/r/tests/commands.R"
    check "$engine: tables are paths or columns" run_test "$root/r/tests/tables.R"
    check "$engine: results are drawn, and are still data frames and matrices" run_test "$root/r/tests/pictures.R"
    check "$engine: errors and warnings are R's own" run_test "$root/r/tests/conditions.R"
    check "$engine: long calls show progress, and can be interrupted" run_test "$root/r/tests/progress.R"
    check "$engine: workers agree or are told why not, and memory stays flat" run_test "$root/r/tests/process.R"
    if [[ -n ${AUDITORY:-} ]]; then
        check "$engine: values equal the command line's" run_test "$root/r/tests/command-line.R"
    else
        echo "skipped - R: $engine: values equal the command line's (AUDITORY is not set)"
    fi
    check "$engine: the manual's example runs" run_manual
done
exit "$status"
