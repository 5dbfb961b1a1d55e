"""Writes a score's chords and a recording's track as CSV, for emulated.sh to compare."""

import csv

import auditorymodel as am

tables = {"chords.csv": am.chords("chorale.krn"), "track.csv": am.track("flûte 音.wav")}
for path, columns in tables.items():
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(columns)
        writer.writerows(zip(*columns.values()))
