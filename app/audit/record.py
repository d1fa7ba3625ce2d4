"""Reads a saved result, checking that it has the shape that verify and diff rely on."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field, ValidationError

from haunch.members.errors import InputError
from haunch.members.reading.messages import problems_in
from haunch.members.results import SEVERITY

HAUNCHS = "_haunch"
"""Ends the saved name of a quantity of Haunch's, if a firm has one of the same name."""


class StepRecord(BaseModel):
    id: str
    name: str
    rule: str
    cite: str
    value: float | None
    unit: str
    uses: list[str]
    at: float | None = None
    flange: str = ""
    basis: str = ""
    equation: str = ""


class LimitRecord(BaseModel):
    id: str
    title: str
    cite: str
    ok: bool
    found: str = ""


class CheckRecord(BaseModel):
    load: str
    segment: int
    path: str
    status: str
    limit_state: str
    values: dict[str, float]
    limits: list[LimitRecord]
    other_limits: list[LimitRecord]
    steps: list[StepRecord]

    @property
    def name(self) -> str:
        return f"{self.load}, segment {self.segment}, {self.path}"


class RowRecord(BaseModel):
    path: str
    limit_state: str
    kind: str
    ratio: float
    ok: bool | None = None
    remark: str = ""

    @property
    def name(self) -> str:
        return f"{self.limit_state} on {self.path}, under {self.kind} loads"


class ClaimRecord(BaseModel):
    name: str
    ok: bool


class Record(BaseModel):
    format: Literal[1]
    version: str
    units: Literal["us", "si"]
    status: str
    warnings: list[str] = []
    checks: Annotated[list[CheckRecord], Field(min_length=1)]
    limit_states: list[RowRecord] = []
    claims: list[ClaimRecord] = []
    options: dict[str, Any]
    input: dict[str, Any]
    rules_digest: str
    title: str = ""
    forces: dict[str, Any] = {}
    """How its table was to be read. A saved result does not hold this, so `diff` adds it from a member file."""

    def governing(self, path: str | None = None) -> CheckRecord:
        """Returns the worst check on a path; by default, on the one that gives the verdict."""
        own = (each for each in self.checks if each.path == (path or self.checks[0].path))
        return max(own, key=lambda each: (severity(each.status), each.values.get("ratio", 0.0)))


def severity(status: str) -> int:
    return next((rank for name, rank in SEVERITY.items() if name == status), 0)


def read_record(document: dict[str, Any], source: str) -> Record:
    try:
        return Record.model_validate(document)
    except ValidationError as error:
        # A result is not mended by hand, so the cure of each problem is left out.
        problems = [f"{problem.place}: {problem.fault.lower()}" for problem in problems_in(error)[:3]]
        raise InputError(
            source,
            f"this is not a whole saved result of format 1 ({'; '.join(problems)}). Make one with haunch check --json",
        ) from None
