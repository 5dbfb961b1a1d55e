"""Usage: same_values.py EXPECTED.csv ACTUAL.csv. Texts must be equal, and numbers to 5 figures."""

import csv
import math
import sys


def read(path: str) -> list[list[str]]:
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def are_same(expected: str, actual: str) -> bool:
    if expected == "":
        return actual in ("", "nan")
    try:
        return math.isclose(float(expected), float(actual), rel_tol=5e-5)
    except ValueError:
        return expected == actual


expected_rows, actual_rows = map(read, sys.argv[1:])
if len(expected_rows) < 2:
    sys.exit("There are no rows to compare.")
for expected_row, actual_row in zip(expected_rows, actual_rows, strict=True):
    if not all(are_same(*cells) for cells in zip(expected_row, actual_row, strict=True)):
        sys.exit(f"Expected {expected_row}, but got {actual_row}.")
