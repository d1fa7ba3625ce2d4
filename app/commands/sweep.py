"""Runs a study: one member over many values of its inputs."""

import json
import math
import re
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from haunch.engine.expression import names_in, parse
from haunch.engine.notation import figures
from haunch.engine.numeric import Array, compiled, truth
from haunch.engine.registry import suggest
from haunch.members.errors import InputError, input_from, quoted
from haunch.members.lengths import cut
from haunch.members.reading.member_file import Job, forces_files, validate
from haunch.members.reading.study import Finding, Plot, Study, is_place, read_study
from haunch.members.results import Check
from haunch.process.outputs import refuse_clashes, write_file
from haunch.process.workers import in_chunks
from haunch.reports.document import Block, Document
from haunch.reports.figures.study_plots import study_picture
from haunch.reports.spreadsheet import Cell, check_suffix, table_bytes
from haunch.rules.outputs import VALUES
from haunch.rules.paths import PATHS, SOURCES
from haunch.rules.sources import REGISTRY
from haunch.solver.cases import Casework
from haunch.solver.job import choose
from haunch.solver.plans import route
from haunch.solver.solver import Solver
from haunch.solver.verdict import checks_of, exclusion

_CHUNK = 200
_RESULTS = {"within_limits", *" ".join(VALUES.values()).split()}

Line = dict[str, Any]


def run_sweep(file: Path, out: Path, pages: list[Path | None]) -> Document:
    check_suffix(out)
    study, base = read_study(file)
    with input_from(str(file)):
        points = list(study.points())
        if not points:
            raise ValueError("keep: no combination is kept; loosen the condition")
        study.member(points[0])  # A wrong place or formula is refused here, once, and not for every member.
        tables = {table for point in points for table in forces_files(study.forces(point), base.parent)}
        _check_names(study, points[0])
    refuse_clashes([file, base, *tables], [out, *pages])
    lines = list(in_chunks(partial(_run_points, study, base.parent), points, _CHUNK, "Sweeping"))
    bad = [line for line in lines if line["status"] == "error"]
    if len(bad) == len(lines):
        raise InputError(str(file), f"no member of the study is valid. The first: {bad[0]['message']}")
    head = list(dict.fromkeys(name for line in lines for name in line))
    write_file(out, table_bytes(out, head, [[_cell(line.get(name)) for name in head] for line in lines]))

    table = _Table(lines)
    inside = sum(line.get("within_limits", 0) for line in lines)
    counts = f"{len(lines)} members; {inside} inside the limits of the first path."
    opening = [*filter(None, [study.about]), counts]
    opening += [f"{len(bad)} were not valid members. The first: {bad[0]['message']}"] if bad else []
    plots = study.plot or _default_plots(list(study.vary), table)
    pictures = [study_picture(plot, groups) for plot in plots if (groups := table.groups(plot))]
    findings = study.finding or [Finding(title="Design ratio", of="ratio", beyond="ratio > 1", where="within_limits")]
    blocks = [Block(paragraphs=opening), *(table.summarise(finding, list(points[0])) for finding in findings)]
    return Document(study.title or file.stem, [*blocks, Block("Plots", pictures=pictures)])


def _default_plots(names: list[str], table: "_Table") -> list[Plot]:
    """The ratio against each number that varies; with two inputs, a line for each value of the other."""
    return [
        Plot.model_construct(
            x=name, y="ratio", mark=1.0, lines=len(names) <= 2, by=names[1 - n] if len(names) == 2 else ""
        )
        for n, name in enumerate(names[:6])
        if table.varies(name)
    ]


def _check_names(study: Study, point: Line) -> None:
    if clashes := sorted(set(point) & {*_RESULTS, "status", "message"}):
        raise ValueError(f"vary: {clashes[0]} is the name of a result; call the variable something else")
    formulas = re.findall(r'"=([^"]*)"', json.dumps(study.base, default=str))
    read = names_in(" ".join([*formulas, *study.let.values(), study.keep]))
    for name, values in study.vary.items():
        if not (is_place(name) or name in read or isinstance(values[0], dict)):
            raise ValueError(
                f'vary: nothing reads the variable {name}; for an input, write its place, as in "steel.Fy"'
            )
    known = {*point, *_RESULTS, *(f"{name}_{n}" for name in _RESULTS for n in range(2, len(PATHS) + 1))}
    texts = [text for f in study.finding for text in (f.of, f.where, f.beyond, *f.by)]
    texts += [text for plot in study.plot for text in (plot.x, plot.y, plot.where, plot.by)]
    for name in (name for text in texts if text not in point for name in names_in(text)):
        if name not in known:
            raise ValueError(f"{quoted(name)} is neither a variable nor a result.{suggest(name, known)}")


def _cell(value: object) -> Cell:
    return value if value is None or isinstance(value, str | int | float) else str(value)


def _run_points(study: Study, folder: Path, points: Sequence[Line]) -> list[Line]:
    lines = [dict(point) for point in points]
    alike: dict[str, list[tuple[Line, Job]]] = {}
    for line in lines:
        try:
            job = validate(study.member(line), "base", folder, PATHS, SOURCES, REGISTRY.quantities)
        except ValueError as error:
            line |= {"status": "error", "message": " ".join(str(error).split())}
        else:
            # Members that share their options can be evaluated together.
            alike.setdefault(repr((job.settings, job.file.check, job.file.given)), []).append((line, job))
    for group in alike.values():
        _run_alike(group)
    return lines


def _run_alike(group: list[tuple[Line, Job]]) -> None:
    first = group[0][1]
    choice = choose(first, {}, [], None)
    routes = [route(path, choice.source) for path in (*choice.paths, *choice.others)]
    if first.file.check.add_centroid_shift:
        # The shifted loads come from a first pass, so each member is worked by itself.
        found = ((n, checks) for n, (_, job) in enumerate(group) for checks in Casework(job, routes).checks.values())
    else:
        owners = [(n, case) for n, (_, job) in enumerate(group) for load in job.loads for case in cut(job.member, load)]
        settling = Solver(first.settings, first.file.given).settle([case for _, case in owners], routes)
        found = ((owners[n][0], checks) for settled in settling for _, n, checks in checks_of(settled))
    worst: dict[tuple[int, int], Check] = {}
    for number, checks in found:
        for path, check in enumerate(checks):
            worst[number, path] = max(worst.get((number, path), check), check, key=lambda each: each.rank)
    for (number, path), check in sorted(worst.items()):
        values = {
            name: value / first.units.scale(REGISTRY.quantities[name].dimension) for name, value in check.values.items()
        }
        cells = {"status": check.status, "within_limits": int(check.status != "outside-limits"), **values}
        suffix = f"_{path + 1}" if path else ""
        group[number][0].update(
            {name + suffix: value for name, value in (cells | {"message": exclusion(check)}).items()}
        )


class _Table:
    """The lines of a sweep, read by column."""

    def __init__(self, lines: list[Line]) -> None:
        self.lines = lines

    def column(self, name: str) -> Array:
        return np.array(
            [value if isinstance(value := line.get(name), int | float) else math.nan for line in self.lines], float
        )

    def varies(self, name: str) -> bool:
        column = self.column(name)
        return bool(np.isfinite(column).all() and np.ptp(column))

    def numbers(self, text: str) -> Array:
        if is_place(text) and text in self.lines[0]:
            return self.column(text)
        with np.errstate(all="ignore"):
            return np.broadcast_to(compiled(parse(text or "1"))(self.column), len(self.lines))

    def _split(self, by: Sequence[str], kept: Array) -> Iterator[tuple[str, Array]]:
        labels = np.array([", ".join(f"{name} = {_short(line.get(name))}" for name in by) for line in self.lines])
        for label in _in_order(labels[kept].tolist()):
            yield str(label), kept & (labels == label)

    def groups(self, plot: Plot) -> dict[str, tuple[Array, Array]]:
        x, y = self.numbers(plot.x), self.numbers(plot.y)
        kept = truth(self.numbers(plot.where)) & np.isfinite(x) & np.isfinite(y)
        return {label: (x[mask], y[mask]) for label, mask in self._split([plot.by] * bool(plot.by), kept)}

    def summarise(self, finding: Finding, variables: list[str]) -> Block:
        values = self.numbers(finding.of).astype(float)
        kept, beyond = truth(self.numbers(finding.where)) & np.isfinite(values), truth(self.numbers(finding.beyond))
        head = ["group", "members", "least", "mean", "greatest", *filter(None, [finding.beyond])]
        rows: list[Sequence[str]] = [
            [
                *(label or "all", str(mask.sum())),
                *map(figures, (values[mask].min(), values[mask].mean(), values[mask].max())),
                *[f"{beyond[mask].sum()} ({beyond[mask].mean():.1%})"] * bool(finding.beyond),
            ]
            for label, mask in self._split(finding.by, kept)
        ]
        paragraphs = [
            f"Of {finding.of}{f', where {finding.where}' if finding.where else ''}{'' if rows else ': no members'}."
        ]
        paragraphs += [f"Published: {finding.published}"] * bool(finding.published)
        notes = [
            f"{word}: " + ", ".join(f"{name} = {_short(self.lines[index].get(name))}" for name in variables)
            for word, index in zip(
                ("Least", "Greatest"),
                np.flatnonzero(kept)[values[kept].argsort()][[0, -1] if rows else []],
                strict=False,
            )
        ]
        return Block(finding.title, paragraphs, head, rows, notes)


def _in_order(labels: list[str]) -> list[str]:
    """Without repeats, and with the numbers in them rising."""
    return sorted(dict.fromkeys(labels), key=lambda label: [float(n) for n in re.findall(r"= (-?\d+\.?\d*)", label)])


def _short(value: object) -> str:
    return figures(value) if isinstance(value, float) else str(value)
