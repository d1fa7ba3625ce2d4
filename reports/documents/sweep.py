"""The findings and plots of a study."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from haunch.engine.expression import parse
from haunch.engine.notation import figures
from haunch.engine.numeric import Array, compiled, truth
from haunch.members.reading.member_files.study import Finding, Plot, Study, is_place
from haunch.members.results import ERROR
from haunch.reports.figures.study_plots import study_picture

from .document import Block, Document

Line = Mapping[str, Any]

_DESIGN_RATIO = Finding(title="Design ratio", of="ratio", beyond="ratio > 1", where="within_limits")


def study_summary(study: Study, name: str, variables: Sequence[str], lines: Sequence[Line]) -> Document:
    table = _Table(lines, variables)
    inside = sum(line.get("within_limits", 0) for line in lines)
    opening = [study.about] if study.about else []
    opening.append(f"{len(lines)} members; {inside} inside the limits of the first path.")
    bad = [line for line in lines if line["status"] == ERROR]
    if bad:
        opening.append(f"{len(bad)} were not valid members. The first: {bad[0]['message']}")
    findings = [table.summarise(finding) for finding in study.finding or [_DESIGN_RATIO]]
    pictures = []
    for plot in study.plot or _default_plots(list(study.vary), table):
        if groups := table.groups(plot):
            pictures.append(study_picture(plot, groups))
    return Document(study.title or name, [Block(paragraphs=opening), *findings, Block("Plots", pictures=pictures)])


class _Table:
    """The lines of a sweep, read by column."""

    def __init__(self, lines: Sequence[Line], variables: Sequence[str]) -> None:
        self.lines, self.variables = lines, variables

    def column(self, name: str) -> Array:
        cells = (line.get(name) for line in self.lines)
        return np.array([cell if isinstance(cell, int | float) else math.nan for cell in cells], float)

    def varies(self, name: str) -> bool:
        column = self.column(name)
        return bool(np.isfinite(column).all() and np.ptp(column))

    def numbers(self, text: str) -> Array:
        if is_place(text) and text in self.lines[0]:
            return self.column(text)
        with np.errstate(all="ignore"):
            return np.broadcast_to(compiled(parse(text or "1"))(self.column), len(self.lines))

    def groups(self, plot: Plot) -> dict[str, tuple[Array, Array]]:
        x, y = self.numbers(plot.x), self.numbers(plot.y)
        kept = truth(self.numbers(plot.where)) & np.isfinite(x) & np.isfinite(y)
        return {label: (x[mask], y[mask]) for label, mask in self._split([plot.by] if plot.by else [], kept)}

    def summarise(self, finding: Finding) -> Block:
        values = self.numbers(finding.of).astype(float)
        kept = truth(self.numbers(finding.where)) & np.isfinite(values)
        beyond = truth(self.numbers(finding.beyond))
        head = ["group", "members", "least", "mean", "greatest"]
        if finding.beyond:
            head.append(finding.beyond)
        subject = f"Of {finding.of}, where {finding.where}" if finding.where else f"Of {finding.of}"
        block = Block(finding.title, [f"{subject}." if kept.any() else f"{subject}: no members."], head)
        if finding.published:
            block.paragraphs.append(f"Published: {finding.published}")
        for label, mask in self._split(finding.by, kept):
            group = values[mask]
            row = [label or "all", str(len(group)), figures(group.min()), figures(group.mean()), figures(group.max())]
            if finding.beyond:
                row.append(f"{beyond[mask].sum()} ({beyond[mask].mean():.1%})")
            block.rows.append(row)
        if kept.any():
            rising = np.flatnonzero(kept)[values[kept].argsort()]
            block.notes.append(f"Least: {_label(self.lines[rising[0]], self.variables)}")
            block.notes.append(f"Greatest: {_label(self.lines[rising[-1]], self.variables)}")
        return block

    def _split(self, by: Sequence[str], kept: Array) -> Iterator[tuple[str, Array]]:
        labels = np.array([_label(line, by) for line in self.lines])
        for label in sorted(dict.fromkeys(labels[kept].tolist()), key=_numbers_in):
            yield label, kept & (labels == label)


def _default_plots(names: list[str], table: _Table) -> Iterator[Plot]:
    """Plots the ratio against each number that varies. With two inputs, each value of the other gets a line."""
    for number, name in enumerate(names[:6]):
        if table.varies(name):
            other = names[1 - number] if len(names) == 2 else ""
            yield Plot.model_construct(x=name, y="ratio", mark=1.0, lines=len(names) <= 2, by=other)


def _label(line: Line, names: Sequence[str]) -> str:
    return ", ".join(f"{name} = {_short(line.get(name))}" for name in names)


def _numbers_in(label: str) -> list[float]:
    return [float(number) for number in re.findall(r"= (-?\d+\.?\d*)", label)]


def _short(value: object) -> str:
    return figures(value) if isinstance(value, float) else str(value)
