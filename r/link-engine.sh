#!/usr/bin/env bash
# Renews the links in tools/engine/src, through which R CMD build finds the engine's sources.
# Run it when a project gains or loses a file or folder at its top level.
# Projects are linked entry by entry, since R CMD check would object to the binaries in their bin and obj.
set -euo pipefail
cd "$(dirname "$0")/tools/engine/src"
for project in AuditoryModel AuditoryModel.IO AuditoryModel.Native; do
    rm -rf "$project"
    mkdir "$project"
    for entry in ../../../../src/"$project"/*; do
        case ${entry##*/} in
            bin | obj) ;;
            *) ln -s "../$entry" "$project/" ;;
        esac
    done
done
