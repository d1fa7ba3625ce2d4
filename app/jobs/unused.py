"""Finds the keys that were typed but do not reach the verdict, so that it can name them."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from haunch.engine.quantity import Quantity
from haunch.members.lengths import Case
from haunch.members.reading.fields import Table
from haunch.members.reading.member_files.job import Job
from haunch.members.reading.member_files.schema import MadeCombination
from haunch.members.results import Check
from haunch.solver.plans import PathPlan

_READ_AS = {
    "steel.G": "G gamma_e_eigenvalue gamma_e_elastic gamma_e_length gamma_e_fork gamma_e_bay gamma_b",
    "member.fabrication": "rolled",
    "member.continues": "continues_left continues_right has_end",
    "member.web_depth.stiffener": "kink_stiffened has_bs",
    "member.stiffeners": "d_o has_bs t_sT",
    "member.stiffeners.b": "b_st b_bs b_sT",
    "member.stiffeners.t": "t_st t_bs t_sT",
    "member.stiffeners.pair": "paired bs_paired b_sT",
    "member.stiffeners.Fy": "F_yst F_ybs",
    "member.stiffeners.clip": "c_bs",
    "member.supports": "R_ac",
    "member.load_points": "R_ac",
    "member.load_points.rotation_held": "rotation_held",
    "member.load_points.b": "b_pl",
    "member.load_points.t": "t_pl",
    "member.holes": "w_ht",
    "member.holes.U": "U_0",
    "member.knees": "t_kp",
    "member.braces.strength": "P_br1 M_brT",
    "member.braces.stiffness": "beta_br1 beta_T",
    "deck.haunch": "t_h",
    "deck.bars": "A_rs",
    "deck.bars.Fy": "P_rs F_yrs",
    "deck.on_steel": "M_D1 M_P1",
    "deck.long_term": "M_D2 M_P2",
    "deck.studs": "has_studs",
    "deck.studs.Fu": "F_usc0",
    "deck.studs.height": "h_sc",
    "deck.mean_thickness": "t_sm",
    "member.details": "i_cat",
    "bridge.fatigue": "M_Tmax",
    "deck.noncomposite": "noncomposite",
    "load.shear": "V_u R_ac V_Tmax",
    "load.concentrated": "R_ac",
    "load.lateral_stress.top": "f_l_top f_lx_top",
    "load.lateral_stress.bottom": "f_l_bottom f_lx_bottom",
    "combination.lateral_stress.top": "f_l_top f_lx_top",
    "combination.lateral_stress.bottom": "f_l_bottom f_lx_bottom",
    "check.gamma_e": "gamma_e",
    "check.in_plane_length": "L_x",
    "check.second_order": "P_n",
}
"""A key is used if the verdict reads one of these quantities. One that is bound in the schema needs no entry."""


def _kind_matters(job: Job, case: Case, plan: PathPlan) -> bool:
    changes_the_member = case.load.kind == "construction" and (job.member.deck or job.member.in_construction)
    return case.load.kind in plan.path.features or bool(changes_the_member)


_USED_IF: dict[str, Callable[[Job, Case, PathPlan], bool]] = {
    "steel.Fy": lambda job, case, _: (
        job.file.steel.Fy
        in {*job.member.grades, *(s.plate.Fy for s in job.member.stiffeners), *(k.panel.Fy for k in job.member.knees)}
    ),
    "member.fabrication": lambda job, case, _: not job.member.shape and len(case.sections()) == 1,
    "member.straight": lambda job, case, _: not job.member.depth_is_constant,
    "member.braces.in_construction": lambda job, case, _: (
        case.load.kind == "construction" and bool(case.bay.continuous)
    ),
    "load.load_height": lambda job, case, _: bool(case.loads_with_a_height()),
    "load.kind": lambda job, case, plan: not job.file.combination and _kind_matters(job, case, plan),
    "combination.kind": _kind_matters,
    "check.add_centroid_shift": lambda job, case, _: bool(case.load.parent),
}
"""The keys that act on the model, and not through one quantity: each is used only in a case for which this holds."""


def not_used(job: Job, checks: Sequence[Check], plan: PathPlan) -> list[str]:
    """The places of the keys that the verdict does not read. `checks` are all those by the plan that gives it."""
    found: list[str] = []
    for place, bound in _typed(job.file, ""):
        key = re.sub(r"\[\d+\]", "", place)
        names = bound or _READ_AS.get(key, "").split()
        if (names or key in _USED_IF) and not any(place.startswith(f"{each}.") for each in found):
            own = _under_the_load(place, job, checks)
            used_if = _USED_IF.get(key, lambda *_: True)
            is_used = (used_if(job, each.case, plan) and (not names or each.read & set(names)) for each in own)
            # A load that no combination uses has its own warning.
            if own and not any(is_used):
                found.append(place)
    return list(dict.fromkeys(found))


def _typed(table: Table, place: str) -> Iterator[tuple[str, list[str]]]:
    """The place of each key that was typed with other than its default, and any quantity that it is bound to."""
    fields = table.fields_by_key()
    for key, value in table.values_by_key(typed_only=True).items():
        here = f"{place}.{key}".lstrip(".")
        if value != fields[key].default and value != []:
            yield here, [each.name for each in fields[key].metadata if isinstance(each, Quantity) and not each.steers]
        parts: list[Any] = value if isinstance(value, list) else [value]
        for number, part in enumerate(parts, 1):
            if isinstance(part, Table) and not isinstance(part, MadeCombination):
                yield from _typed(part, f"{here}[{number}]" if here in ("load", "combination") else here)


def _under_the_load(place: str, job: Job, checks: Sequence[Check]) -> Sequence[Check]:
    """The checks that a key bears on: all, unless it belongs to one load or combination."""
    found = re.match(r"(load|combination)\[(\d+)\]", place)
    if not found:
        return checks
    number = int(found[2]) - 1
    names = (
        {name for name, parts in job.parts.items() if number in parts}
        if found[1] == "load"
        else {job.loads[number].name}
    )
    return [check for check in checks if check.case.load.typed_name in names]
