"""The paths: what each is called, and which selections of topics it is made of."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from haunch.engine.quantity import Quantity
from haunch.engine.rule import Citation, Limit, Rule
from haunch.engine.topic import Topic

from . import aashto, aisc, shared


@dataclass(frozen=True, eq=False)
class DesignPath:
    name: str
    title: str
    topics: Callable[[], list[Topic]]
    variants: Mapping[str, Callable[[], list[Topic]]]
    """What changes for a case with each of these features, such as a tabulated shape. Later ones overrule earlier."""
    maps_gamma_e: bool = False
    auto_analyses: bool = False
    """Whether `auto` always takes the analysis."""
    note: str = ""
    recite: Callable[[Citation], Citation] | None = None
    """For a later edition that keeps an earlier one's rules: where it has each."""
    # What a user changes in a derived path.
    author: str = ""
    declared: tuple[Quantity, ...] = ()
    added: tuple[Rule, ...] = ()
    removed: frozenset[str] = frozenset()
    limits: tuple[Limit, ...] = ()
    own_names: tuple[tuple[str, str], ...] = ()
    """Each name of theirs that a later Haunch uses too, and what stands for it in their rules."""


_KINDS = {"construction": aashto.construction, "service": aashto.service, "deck in service": aashto.deck_in_service}

PATHS = {
    path.name: path
    for path in (
        DesignPath(
            "dg25",
            "Design Guide 25",
            aisc.dg25,
            {"shape": aisc.aisc_shape},
            maps_gamma_e=True,
            note="The Guide's method as Slein and White (2019) state it, with the section strengths of AISC 360-16.",
        ),
        DesignPath(
            "aashto-proposed",
            "Proposed AASHTO (2019)",
            aashto.aashto_proposed,
            {"shape": shared.shape, "flanges": aashto.flanges_mapped, "deck": aashto.deck_proposed, **_KINDS},
            maps_gamma_e=True,
            note="The 2019 proposal of Slein and White, not the adopted 10th edition (2024).",
        ),
        DesignPath(
            "aashto-2017",
            "AASHTO LRFD, 8th edition",
            aashto.aashto_2017,
            {
                "shape": aashto.aashto_2017_shape,
                "flanges": aashto.flanges_by_formula,
                "deck": aashto.deck_2017,
                **_KINDS,
            },
            note="A nonprismatic length takes C_b = 1 and its smallest resistance, but for one step near a brace.",
        ),
        DesignPath(
            "aisc360-16",
            "AISC 360-16",
            aisc.aisc360_16,
            {"shape": aisc.aisc360_shape},
            note="Sections F2 to F5, for prismatic lengths.",
        ),
        DesignPath(
            "togay-white",
            "Toğay and White (2018)",
            aisc.togay_white,
            {"shape": aisc.aisc_shape},
            maps_gamma_e=True,
            note="A research proposal. Its flowcharts are rebuilt from the paper's prose and worked example.",
        ),
        DesignPath(
            "park",
            "Park and Park (2013)",
            aisc.park,
            {"shape": aisc.aisc_shape},
            note="A research proposal for stepped beams, with the section strengths of AISC 360-16.",
        ),
        DesignPath(
            "aisc360-22",
            "AISC 360-22",
            aisc.aisc360_22,
            {"shape": aisc.aisc360_shape},
            note="For prismatic lengths. The optional tension field of end panels (G2.3) is not used.",
            recite=aisc.in_2022,
        ),
        DesignPath(
            "aashto-2024",
            "AASHTO LRFD, 10th edition",
            aashto.aashto_2024,
            # It always checks each flange, so that feature changes nothing.
            {"shape": aashto.aashto_2024_shape, "flanges": list, "deck": aashto.deck_2024, **_KINDS},
            maps_gamma_e=True,
            auto_analyses=True,
            note="No published number tests this edition's rules for nonprismatic lengths.",
            recite=aashto.in_2024,
        ),
    )
}
