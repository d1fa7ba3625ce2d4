"""The paths: what each is called, and which topics it is made of."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from haunch.engine.quantity import Quantity
from haunch.engine.rule import Citation, Limit, Rule
from haunch.engine.topic import Topic
from haunch.rules.aashto.edition_2024 import in_2024
from haunch.rules.aisc.edition_2022 import in_2022

from . import aashto, aisc
from .reviews import BRIDGE, BUILDING, Item


@dataclass(frozen=True, eq=False)
class DesignPath:
    name: str
    title: str
    topics: Sequence[Topic]
    features: Mapping[str, Sequence[Topic]]
    """The topics that are added for a case with each of these features, such as a named shape or a deck."""
    review: Sequence[Item]
    maps_gamma_e: bool = False
    auto_analyses: bool = False
    """Whether `auto` always takes the analysis."""
    note: str = ""
    recite: Callable[[Citation], Citation] | None = None
    """For a later edition that keeps an earlier one's rules: where it has each."""
    # What a firm changes in a derived path.
    author: str = ""
    declared: tuple[Quantity, ...] = ()
    added: tuple[Rule, ...] = ()
    removed: frozenset[str] = frozenset()
    limits: tuple[Limit, ...] = ()
    own_names: tuple[tuple[str, str], ...] = ()
    """Each name of theirs that a later Haunch uses too, and what stands for it in their rules."""


PATHS = {
    path.name: path
    for path in (
        DesignPath(
            "dg25",
            "Design Guide 25 (2019 statement)",
            aisc.DG25,
            aisc.FEATURES,
            BUILDING,
            maps_gamma_e=True,
            note="The Guide's method as Slein and White (2019) state it, with the section strengths of AISC 360-16.",
        ),
        DesignPath(
            "aashto-proposed",
            "Proposed AASHTO (2019)",
            aashto.PROPOSED,
            aashto.PROPOSED_FEATURES,
            BRIDGE,
            maps_gamma_e=True,
            note="The 2019 proposal of Slein and White, not the adopted 10th edition (2024).",
        ),
        DesignPath(
            "aashto-2017",
            "AASHTO LRFD, 8th edition",
            aashto.OF_2017,
            aashto.FEATURES_OF_2017,
            BRIDGE,
            note="A nonprismatic length takes C_b = 1 and its smallest resistance, but for one step near a brace.",
        ),
        DesignPath(
            "aisc360-16",
            "AISC 360-16",
            aisc.AISC360_16,
            aisc.FEATURES_OF_2016,
            BUILDING,
            note="Sections F2 to F5, for prismatic lengths.",
        ),
        DesignPath(
            "togay-white",
            "Toğay and White (2018)",
            aisc.TOGAY_WHITE,
            aisc.FEATURES,
            BUILDING,
            maps_gamma_e=True,
            note="A research proposal. Its flowcharts are rebuilt from the paper's prose and worked example.",
        ),
        DesignPath(
            "park",
            "Park and Park (2013)",
            aisc.PARK,
            aisc.FEATURES,
            BUILDING,
            note="A research proposal for stepped beams, with the section strengths of AISC 360-16.",
        ),
        DesignPath(
            "aisc360-22",
            "AISC 360-22",
            aisc.AISC360_22,
            aisc.FEATURES_OF_2022,
            BUILDING,
            note="For prismatic lengths. The optional tension field of end panels (G2.3) is not used.",
            recite=in_2022,
        ),
        DesignPath(
            "aashto-2024",
            "AASHTO LRFD, 10th edition",
            aashto.OF_2024,
            aashto.FEATURES_OF_2024,
            BRIDGE,
            maps_gamma_e=True,
            auto_analyses=True,
            note="No published number tests this edition's rules for nonprismatic lengths.",
            recite=in_2024,
        ),
        DesignPath(
            "dg25-2011",
            "Design Guide 25 (2011 edition)",
            aisc.DG25_2011,
            aisc.FEATURES,
            BUILDING,
            maps_gamma_e=True,
            note="The first edition's buckling curve, known from transcriptions. All other strengths are those of "
            "AISC 360-16, not of the 360-05 that the edition used. It was up to 16% above nonlinear shell models.",
        ),
        DesignPath(
            "dg25-inelastic",
            "Inelastic buckling analysis",
            aisc.DG25_INELASTIC,
            aisc.FEATURES,
            BUILDING,
            note="The curve of Slein and White (2019), applied section by section in the buckling analysis, with the "
            "section strengths of AISC 360-16. It was up to 7% above nonlinear shell models.",
        ),
    )
}
