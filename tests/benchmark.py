"""Times whole processes beside efficalc writing 60 equations to HTML, then the page and the analysis alone.

pip install efficalc==1.2.7
python tests/benchmark.py [--quick]
"""

import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "haunched-girder.toml"
FRAME = EXAMPLE.parent / "frame/submittal-a.toml"
THREE_SPAN = EXAMPLE.with_name("three-span-girder.toml")
HAUNCH = [sys.executable, "-m", "haunch"]
YARDSTICK = """
from efficalc import Calculation, Input, sqrt
from efficalc.report_builder import ReportBuilder

def calculation():
    a, b = Input("a", 2, "in"), Input("b", 3, "in")
    for n in range(60):
        Calculation(f"c_{n}", sqrt(a**2 + b**2) * (n + 1) / (a + b), "in", "An equation")

open("efficalc.html", "w", encoding="utf-8").write(ReportBuilder(calculation).get_html_as_str())
"""


def write_table(file: Path, rows: int) -> None:
    """Tapered rows, half of them stepped and a third in reverse curvature. About 5% need the analysis."""
    chance = random.Random(1)
    lines = ["name,length,Fy,h_left,h_right,tw,bf_top,tf_top,bf_bottom,tf_bottom,M_left,M_right,x_step,tf_bottom_2"]
    for n in range(rows):
        length, h, t = chance.randint(150, 400), chance.randint(40, 70), chance.choice([1, 1.25, 1.5])
        step = chance.choice([",", f"{length * chance.uniform(0.2, 0.8):.1f},{t * chance.uniform(1.1, 2.1):.3f}"])
        plates = f"{h},{h + chance.randint(0, 25)},0.6875,{chance.randint(16, 20)},{t},{chance.randint(16, 22)},{t}"
        lines.append(
            f"G{n},{length},50,{plates},{chance.randint(-40000, 20000)},{-chance.randint(30000, 90000)},{step}"
        )
    file.write_text("\n".join(lines))


def write_girder(folder: Path) -> None:
    """30 unbraced lengths under 50 loads, with forces every fifth of a length."""
    rows = [
        f"LC{n},{x},{(20000 + 500 * n) * (1.5 * (x % 2400 / 1200 - 1) ** 2 * -1 + 0.6 + n % 7 / 50):.0f}"
        for n in range(50)
        for x in range(0, 7201, 48)
    ]
    (folder / "forces.csv").write_text("\n".join(["load,x,M", *rows]))
    depths = [
        f"{{at={x},h={80 if x % 2400 == 0 else 60}}}" for x in (0, 480, 1920, 2400, 2880, 4320, 4800, 5280, 6720, 7200)
    ]
    (folder / "girder.toml").write_text(
        f'units="us"\nforces="forces.csv"\n[steel]\nFy=50\n[member]\nlength=7200\nweb_depth=[{",".join(depths)}]\n'
        "web=[{t=0.625}]\ntop_flange=[{b=18,t=1.25}]\nbottom_flange=[{b=20,t=1.25}]\n"
        f"braces=[{','.join(f'{{at={240 * n}}}' for n in range(1, 30))}]\n"
    )


def write_frames(folder: Path, count: int) -> str:
    """The example's four members so many times over, each with its own elements in one table."""
    lines = FRAME.with_name("forces-a.csv").read_text("utf-8").splitlines()
    rows = [f"{n}{line}" for n in range(count) for line in lines[3:]]
    (folder / f"frames-{count}.csv").write_text("\n".join([*lines[:3], *rows]))
    head, mark, members = FRAME.read_text("utf-8").replace("forces-a", f"frames-{count}").partition("[[members]]")
    copies = (re.sub(r'(title = "|like = "|elements = \[")', rf"\g<1>{n}", mark + members) for n in range(count))
    (folder / f"frames-{count}.toml").write_text(head + "\n".join(copies), "utf-8")
    return f"frames-{count}.toml"


def projects(folder: Path) -> None:
    for count in (1, 10):
        command = [*HAUNCH, "check", write_frames(folder, count)]
        for label, more in (("checked", []), ("with a brief package in HTML", ["--brief", "--html", "p.html"])):
            seconds, peak = run_once([*command, *more], folder, memory=True)
            print(f"{4 * count} members, {label}: {seconds:.1f} s, {peak:.0f} MB")


def resident(pid: int) -> int:
    """Kilobytes in use by a process and its children, shared pages counted once. Linux only."""
    with suppress(OSError, StopIteration):
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return next(int(line.split()[1]) for line in lines if line.startswith("Pss:")) + sum(
            resident(int(c)) for c in children
        )
    return 0


def run_once(command: list[str], folder: Path, memory: bool = False) -> tuple[float, float]:
    """The time in seconds, and the peak memory in MB."""
    start, peak = time.perf_counter(), 0
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    while memory and process.poll() is None:
        peak = max(peak, resident(process.pid))
        with suppress(subprocess.TimeoutExpired):
            process.wait(0.25)
    if process.wait() not in (0, 1, 3):
        raise SystemExit(f"{command} exited {process.returncode}")
    return time.perf_counter() - start, peak / 1000


def beside_efficalc(command: list[str], folder: Path, repeats: int) -> tuple[float, float]:
    """The mean times of the command and of efficalc. They take turns, since a shared machine's speed drifts."""
    own, units = [], []
    for _ in range(repeats):
        units.append(run_once([sys.executable, "-c", YARDSTICK], folder)[0])
        own.append(run_once(command, folder)[0])
        units.append(run_once([sys.executable, "-c", YARDSTICK], folder)[0])
    return statistics.mean(own), statistics.mean(units)


def analysis() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from haunch.members.buckling.out_of_plane import under_bending
    from haunch.solver.job import load_job

    def milliseconds(file: object, repeats: int) -> float:
        job = load_job(file)[0]
        times = []
        for _ in range(repeats):
            start = time.perf_counter()
            under_bending(job.member, job.loads[0], (0.0, job.member.length), ("fork", "fork")).solve()
            times.append(time.perf_counter() - start)
        return 1000 * statistics.median(times)

    print(f"analysis of one haunched, stepped length: {milliseconds(EXAMPLE, 200):.2f} ms")
    for count in (10, 100, 400):
        plates = {"web": {"t": 0.4}, "top_flange": {"b": 8, "t": 0.75}, "bottom_flange": {"b": 8, "t": 0.75}}
        member = {
            "length": 180 * count,
            "web_depth": 24,
            "braces": [{"at": 180 * n} for n in range(1, count)],
            **plates,
        }
        file = {"units": "us", "steel": {"Fy": 50}, "member": member, "load": [{"moment": 1000}]}
        print(f"analysis across {count} lengths: {milliseconds(file, 9) / count:.2f} ms a length")


def page() -> None:
    """From a keystroke in Chromium to the new summary, for one unbraced length on two paths."""
    from playwright.sync_api import sync_playwright

    retype = """async (text) => {
        const [input, result] = ["field-steel.Fy", "result"].map((id) => document.getElementById(id));
        const start = performance.now();
        input.value = text;
        input.dispatchEvent(new Event("input", { bubbles: true }));
        while (result.dataset.state === "stale") await new Promise(requestAnimationFrame);
        return performance.now() - start;
    }"""
    command = [*HAUNCH, "serve", str(EXAMPLE), "--port", "0", "--no-browser"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server,
        sync_playwright() as playwright,
    ):
        try:
            browser = playwright.chromium.launch(
                executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
            )
            tab = browser.new_page()
            tab.goto(server.stdout.readline().strip())
            tab.wait_for_selector(".verdict")
            times = [tab.evaluate(retype, str(Fy)) for Fy in range(36, 56)]
        finally:
            server.terminate()
    print(f"the local page: {statistics.median(times):.0f} ms a keystroke, at most {max(times):.0f} (target 200)")


def main() -> None:
    # Installed libraries come with their byte code, and Haunch's must be kept too.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_table(folder / "rows.csv", 14_040)
        write_girder(folder)
        check, batch = [*HAUNCH, "check", str(EXAMPLE)], [*HAUNCH, "batch", "--units", "us", "--out", "out.csv"]
        run_once([*check, "--pdf", "r.pdf"], folder)  # Fills the caches of fonts and byte code.
        for label, command, repeats, target in (
            ("one check", check, 9, 1.8),
            ("with HTML", [*check, "--html", "r.html"], 9, 3),
            ("with a brief PDF", [*check, "--brief", "--pdf", "r.pdf"], 9, 7),
            ("with the whole PDF", [*check, "--pdf", "r.pdf"], 5, 11),
            ("the three-span girder, with HTML", [*HAUNCH, "check", str(THREE_SPAN), "--html", "c.html"], 5, 12),
            ("30 lengths × 50 loads, with HTML", [*HAUNCH, "check", "girder.toml", "--html", "g.html"], 3, 25),
            ("14,040 rows", [*batch, "rows.csv"], 9, 10),
        ):
            seconds, unit = beside_efficalc(command, folder, repeats)
            print(f"{label}: {seconds:.2f} s, {seconds / unit:.1f} × efficalc's {unit:.2f} s (target {target})")
        # Reading the memory takes time from the workers, so it has a run of its own.
        print(f"14,040 rows: {run_once([*batch, 'rows.csv'], folder, memory=True)[1]:.0f} MB (target 500)")
        projects(folder)
        if "--quick" not in sys.argv:
            write_table(folder / "rows.csv", 140_400)
            longer, peak = run_once([*batch, "rows.csv"], folder, memory=True)
            print(
                f"140,400 rows: {longer:.1f} s, {longer / seconds:.1f} × the last (target 10), "
                f"{peak:.0f} MB (target 1000)"
            )
    page()
    analysis()


if __name__ == "__main__":
    main()
