"""The paths, and the sources of γe: each a selection of topics."""

from dataclasses import dataclass, field

from haunch.engine.registry import Registry, Topic
from haunch.engine.rule import Limit, Rule

from . import aashto_ltb, aisc_ltb, analysis, axial, bay, park, reichenbach, togay_white, verdict
from . import slein_white_estimate as estimate
from . import slein_white_strength as strength
from .aashto_section import AASHTO_SECTION
from .aisc_section import AISC_SECTION
from .dg25_2021 import CHI_2021
from .dg25_scope import SCOPE
from .section import HOMOGENEOUS, MOMENTS, PLASTIC, SECTION
from .slein_white_geometry import CHI, TAPER
from .sources import REGISTRY


@dataclass(frozen=True, eq=False)
class DesignPath:
    name: str
    title: str
    topics: tuple[Topic, ...]
    maps_gamma_e: bool = False
    note: str = ""
    registry: Registry = field(default_factory=lambda: REGISTRY)
    # What a user changes in a derived path.
    author: str = ""
    added: tuple[Rule, ...] = ()
    removed: frozenset[str] = frozenset()
    limits: tuple[Limit, ...] = ()


_AISC_ENDING = (
    verdict.NOMINAL,
    verdict.AISC_FACTORS,
    axial.BUCKLING,
    axial.COMPRESSION,
    axial.INTERACTION,
)
_AISC = (HOMOGENEOUS, AISC_SECTION)
_EVERY = strength.EVERY_SECTION
_BY_FORMULA = (bay.BY_FORMULA, bay.BAY, bay.GUARD, bay.WITHOUT_ANALYSIS)

PATHS = {
    path.name: path
    for path in (
        DesignPath(
            "dg25",
            "Design Guide 25",
            (
                estimate.ALWAYS_MAPPED,
                *_AISC,
                strength.ELASTIC,
                strength.DG25_LTB,
                _EVERY,
                *_AISC_ENDING,
                verdict.AISC_RATIO,
                SCOPE,
            ),
            maps_gamma_e=True,
            note="The Guide's method as Slein and White (2019) state it, with the section strengths of AISC 360-16.",
        ),
        DesignPath(
            "aashto-proposed",
            "Proposed AASHTO (2019)",
            (
                *(estimate.ALWAYS_MAPPED, PLASTIC, strength.ROUTE, AASHTO_SECTION),
                *(strength.ELASTIC, strength.PROPOSED_LTB),
                *(verdict.NOMINAL, verdict.AASHTO_FACTORS),
            ),
            maps_gamma_e=True,
            note="The 2019 proposal of Slein and White, not the adopted 10th edition (2024).",
        ),
        DesignPath(
            "aashto-2017",
            "AASHTO LRFD, 8th edition",
            (
                *(PLASTIC, aashto_ltb.ROUTE_2017, AASHTO_SECTION, aashto_ltb.LTB_2017, _EVERY, aashto_ltb.IMPLIED),
                *(verdict.NOMINAL, verdict.AASHTO_FACTORS, estimate.STEPS, bay.SLENDER_SECTION, *_BY_FORMULA),
            ),
            note="A nonprismatic length takes C_b = 1 and its smallest resistance, but for one step near a brace.",
        ),
        DesignPath(
            "aisc360-16",
            "AISC 360-16",
            (
                *(*_AISC, aisc_ltb.AISC_GRADIENT, aisc_ltb.GRADIENT_FACTOR),
                *(aisc_ltb.AISC_LENGTHS, aisc_ltb.AISC_LTB, _EVERY),
                *(*_AISC_ENDING, verdict.PRISMATIC_RATIO, *_BY_FORMULA),
            ),
            note="Sections F2 to F5, for prismatic lengths.",
        ),
        DesignPath(
            "togay-white",
            "Toğay and White (2018)",
            (
                *(HOMOGENEOUS, togay_white.TRUE_YIELD, togay_white.TOGAY_SECTION, togay_white.EFFECTIVE),
                *(togay_white.TOGAY_FLB, aisc_ltb.AISC_GRADIENT, strength.ELASTIC, togay_white.TOGAY_LTB, _EVERY),
                *(*_AISC_ENDING, verdict.AISC_RATIO),
            ),
            maps_gamma_e=True,
            note="A research proposal. Its flowcharts are rebuilt from the paper's prose and worked example.",
        ),
        DesignPath(
            "park",
            "Park and Park (2013)",
            (
                *_AISC,
                aisc_ltb.AISC_LENGTHS,
                park.STEPPED,
                park.PARK_LTB,
                _EVERY,
                *_AISC_ENDING,
                verdict.AISC_RATIO,
                *_BY_FORMULA,
            ),
            note="A research proposal for stepped beams, with the section strengths of AISC 360-16.",
        ),
    )
}

COMMON = (SECTION, MOMENTS)
"""Topics on every path."""

_ANALYSIS = (bay.BAY, analysis.ANALYSIS, bay.GUARD)
_BY_ESTIMATE = (analysis.BY_ESTIMATE, bay.WITHOUT_ANALYSIS)
_STRESSES = (estimate.TORSION, estimate.STRESSES, estimate.GRADIENT, TAPER)
_MANUAL = (*_STRESSES, CHI, estimate.STEPS, estimate.ESTIMATE, *_ANALYSIS)

SOURCES = {
    "auto": (*_MANUAL, analysis.AUTOMATIC),
    "manual": (*_MANUAL, *_BY_ESTIMATE),
    "manual-2021": (*_STRESSES, CHI_2021, estimate.STEPS, estimate.ESTIMATE, *_ANALYSIS, *_BY_ESTIMATE),
    "weighted-average": (
        *(estimate.TORSION, reichenbach.AVERAGE, reichenbach.WEIGHTED),
        *(*_ANALYSIS, *_BY_ESTIMATE),
    ),
    "park-stallings": (
        *(estimate.TORSION, reichenbach.MONOSYMMETRY, park.STEPPED, park.STALLINGS),
        *(*_ANALYSIS, *_BY_ESTIMATE),
    ),
    "eigenvalue": (*_MANUAL, analysis.BY_ANALYSIS),
}
ESTIMATES = ("manual", "manual-2021", "weighted-average", "park-stallings")
