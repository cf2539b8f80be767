"""Checks that a workbook written by openpyxl gives the results of the CSV file that it copies.

Usage: check_workbooks.py FLATSLAB [FOLDER]. With a folder, the workbook is kept there.
"""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from openpyxl import Workbook

TABLE = Path(__file__).resolve().parents[2] / "models/connections/forces.csv"


def as_typed(text: str) -> float | str | None:
    try:
        return float(text)
    except ValueError:
        return text or None


def write_workbook(path: Path) -> None:
    """The table on the second sheet, under a merged title, away from the corner."""
    book = Workbook()
    book.worksheets[0].append(["Edifício Ipê", "revisão 3"])
    sheet = book.create_sheet("Esforços")
    sheet.append(["Esforços de cálculo"])
    sheet.merge_cells("A1:F1")
    sheet.append([])
    with TABLE.open() as file:
        headings, *rows = csv.reader(file)
    sheet.append([None, *(heading.upper() for heading in headings)])
    for row in rows:
        sheet.append([None, *map(as_typed, row)])
        sheet.append([])
    book.save(path)


def connections(flatslab: Path, table: Path) -> object:
    run = subprocess.run(
        [flatslab, "punch", table, "--format=json"], capture_output=True, check=False
    )
    assert run.returncode <= 1, run.stderr
    return json.loads(run.stdout)["connections"]


def main() -> None:
    flatslab, *kept = (Path(argument).resolve() for argument in sys.argv[1:])
    with tempfile.TemporaryDirectory() as scratch:
        workbook = (kept[0] if kept else Path(scratch)) / "forces.xlsx"
        write_workbook(workbook)
        expected = connections(flatslab, TABLE)
        assert expected and connections(flatslab, workbook) == expected
    print("the workbook reads as the CSV file does")


if __name__ == "__main__":
    main()
