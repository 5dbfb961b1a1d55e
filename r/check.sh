#!/usr/bin/env bash
# Lints, builds and checks the R package. Prints one line for each check, which starts with "ok" or "not ok".
# AUDITORY names the command whose values the package must give.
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
        -I"$root/native" -c "$root/r/src/glue.c" -o glue.o
}

# R CMD check exits with 0 after warnings, so its summary is read. The PDF manual would need LaTeX.
# The empty repository keeps it from asking CRAN for an index.
check_package() {
    local folder=$1
    shift
    mkdir -p "$folder" repository/src/contrib
    touch repository/src/contrib/PACKAGES
    echo "options(repos = c(CRAN = 'file://$work/repository'))" >profile.R
    R_PROFILE_USER=$work/profile.R R CMD check --no-manual -o "$folder" "$@" && is_clean "$folder"
}

is_clean() {
    grep -E '^Status: (OK|[0-9]+ NOTEs?)$' "$1"/*.Rcheck/00check.log
}

# The tarball has no cache of engines. Compiling one shows that it carries all the sources.
check_tarball() {
    R CMD build "$root/r" && AUDITORY_LEVELS=baseline check_package tarball --no-tests auditorymodel_*.tar.gz
}

run_test() {
    R_LIBS=$work/folder/r.Rcheck timeout 300 Rscript "$@"
}

lint() {
    run_test -e 'files <- Sys.glob(file.path(commandArgs(TRUE), c("R", "src", "tests"), "*.R"))' \
        -e 'lints <- unlist(lapply(files, lintr::lint), recursive = FALSE)' \
        -e 'for (lint in lints) print(lint)' \
        -e 'stopifnot(length(files) > 0, length(lints) == 0)' "$root/r"
}

run_manual() {
    sed -n '/^```r$/,/^```$/{/^```/!p}' "$root/docs/r.md" >manual.R
    [[ -s manual.R ]] && run_test manual.R
}

check "the C glue compiles without warnings" compile_strictly
check "R CMD check passes on the folder" check_package folder --no-tests "$root/r"
check "R CMD check passes on the tarball" check_tarball
check "lintr finds nothing" lint
check "every kind of sound is read" run_test "$root/r/tests/sounds.R"
check "errors, warnings and interrupts are R's own" run_test "$root/r/tests/conditions.R"
check "forked children agree, and memory stays flat" run_test "$root/r/tests/process.R"
if [[ -n ${AUDITORY:-} ]]; then
    check "values equal the command line's" run_test "$root/r/tests/command-line.R"
else
    echo "skipped - R: values equal the command line's (AUDITORY is not set)"
fi
check "the manual's example runs" run_manual
exit "$status"
