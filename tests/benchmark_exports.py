"""Times the reading of a whole building's export, and measures the memory: python tests/benchmark_exports.py [ROWS]"""

import csv
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HEADINGS = ["Story", "Beam", "UniqueName", "OutputCase", "CaseType", "StepType", "Station"]
HEADINGS += ["P", "V2", "V3", "T", "M2", "M3", "Element", "ElemStation"]
UNITS = ["", "", "", "", "", "", "ft", "kip", "kip", "kip", "kip-ft", "kip-ft", "kip-ft", "", "ft"]
LOADS, STATIONS, BEAMS_ON_A_STOREY, SPAN = 20, 10, 50, 27.0


def rows(count):
    """Every beam has its own forces, so that few numbers repeat."""
    yield ["TABLE:  Element Forces - Beams"]
    yield HEADINGS
    yield UNITS
    for beam in range(count // (LOADS * STATIONS)):
        storey, label = divmod(beam, BEAMS_ON_A_STOREY)
        for load in range(LOADS):
            w = 1 + beam / 997 + load / 23
            labels = [f"Story{storey + 1}", f"B{label + 1}", str(beam + 1), f"Comb{load + 1}", "Combination", ""]
            for station in range(STATIONS):
                x = SPAN * station / (STATIONS - 1)
                V, M = w * (x - SPAN / 2), w * (x * (SPAN - x) / 2 - SPAN**2 / 12)
                forces = [round(force, 4) for force in (-3 * w, V, V / 90, w / 70, M / 90, M)]
                yield [*labels, x, *forces, f"{beam + 1}-1", x]


def write_csv(path, count):
    with path.open("w", newline="") as file:
        csv.writer(file).writerows(rows(count))


def write_printed(path, count):
    with path.open("w") as file:
        file.writelines("".join(f"{cell:>12}" for cell in row) + "\n" for row in rows(count))


def write_workbook(path, count):
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Element Forces - Beams")
    for row in rows(count):
        sheet.append([None if cell == "" else cell for cell in row])
    book.save(path)


def measure(task, path):
    """Runs in a process of its own, so that its peak of memory is the reader's."""
    from haunch.engine.quantity import US
    from haunch.members.reading.member_files.forces_file import read_forces, survey
    from haunch.members.reading.tables.forces_schema import Forces

    stated = Forces(file=path.name, elements=["Story1/B7"], moment_positive="sagging", axial_positive="tension")
    start = time.perf_counter()
    if task == "read":
        found = f"{len(read_forces(path, stated, US, 12 * SPAN).loads)} loads"
    else:
        found = f"{len(survey(path.read_bytes(), path.name, US).elements)} elements"
    seconds = time.perf_counter() - start
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(f"{path.name:12} {path.stat().st_size / 1e6:3.0f} MB  {task:7}{seconds:5.1f} s {megabytes:4.0f} MB  {found}")


def main(count=200_000):
    with tempfile.TemporaryDirectory() as folder:
        for name, write in (("forces.csv", write_csv), ("forces.txt", write_printed), ("forces.xlsx", write_workbook)):
            path = Path(folder, name)
            write(path, count)
            for task in ("read", "survey"):
                subprocess.run([sys.executable, __file__, task, path], check=True)


if __name__ == "__main__":
    if len(sys.argv) == 3:
        measure(sys.argv[1], Path(sys.argv[2]))
    else:
        main(*map(int, sys.argv[1:]))
