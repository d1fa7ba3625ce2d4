"""The paths, each a selection of topics. A path imports its rules only when it is used."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from haunch.engine.quantity import Quantity
from haunch.engine.rule import Citation, Limit, Rule
from haunch.engine.topic import Topic


@dataclass(frozen=True, eq=False)
class DesignPath:
    name: str
    title: str
    topics: Callable[[], list[Topic]]
    variants: Mapping[str, Callable[[], list[Topic]]]
    """What changes for a case with each of these features, such as a tabulated shape. Later ones overrule earlier."""
    maps_gamma_e: bool = False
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


def common() -> list[Topic]:
    """On every path, before its own topics."""
    from .inputs import INPUTS
    from .moments import MOMENTS
    from .quantities import SHARED
    from .section import SECTION
    from .slein_white.section_2_elastic_stress import TORSION_CONSTANT

    return [INPUTS, SHARED, SECTION, TORSION_CONSTANT, MOMENTS]


def _dg25() -> list[Topic]:
    from .aisc.f1_general import RATIO
    from .analysis import ALWAYS_MAPPED
    from .design_guide_25.scope import SCOPE
    from .slein_white.section_3_2ab_design_guide import GUIDE
    from .slein_white.section_3_2cd_aashto import ELASTIC
    from .verdict import EVERY_SECTION

    return [ALWAYS_MAPPED, *_aisc_section(), ELASTIC, GUIDE, EVERY_SECTION, *_aisc_verdict(), RATIO, SCOPE]


def _aashto_proposed() -> list[Topic]:
    from .analysis import ALWAYS_MAPPED
    from .section import PLASTIC
    from .slein_white.section_3_2cd_aashto import ELASTIC, PROPOSAL, ROUTE

    return [ALWAYS_MAPPED, PLASTIC, ROUTE, *_aashto_section(), ELASTIC, PROPOSAL, *_aashto_verdict()]


def _aashto_2017() -> list[Topic]:
    from .aashto.appendix_a6_section import ROUTE
    from .aashto.article_6_10_8_2_3_buckling import BUCKLING
    from .cantilever import AASHTO_BOUND, FREE_END
    from .load_height import LOAD_HEIGHT
    from .section import PLASTIC
    from .slein_white.section_2_elastic_stress import SLENDER_SECTION
    from .slein_white.section_4_4_steps import STEPS
    from .slein_white.table_3_comparison import IMPLIED
    from .verdict import EVERY_SECTION

    strength = [PLASTIC, ROUTE, *_aashto_section(), STEPS, BUCKLING, LOAD_HEIGHT, EVERY_SECTION]
    return [*strength, IMPLIED, *_aashto_verdict(), SLENDER_SECTION, *_guards_without_gamma_e(), FREE_END, AASHTO_BOUND]


def _aisc360_16() -> list[Topic]:
    from .aisc.f1_general import C_B, GRADIENT, PRISMATIC_RATIO
    from .aisc.f2_to_f5_buckling import BUCKLING, LENGTHS
    from .cantilever import AISC_BOUND, FREE_END
    from .load_height import LOAD_HEIGHT
    from .verdict import EVERY_SECTION

    strength = [*_aisc_section(), GRADIENT, C_B, LENGTHS, BUCKLING, LOAD_HEIGHT, EVERY_SECTION]
    return [*strength, *_aisc_verdict(), PRISMATIC_RATIO, *_guards_without_gamma_e(), FREE_END, AISC_BOUND]


def _aisc360_22() -> list[Topic]:
    from .aisc.edition_2022 import MINOR_AXIS_2022, STIFFENERS_2022, WITH_SHEAR

    return [*_aisc360_16(), MINOR_AXIS_2022, STIFFENERS_2022, WITH_SHEAR]


def _in_2022(cite: Citation) -> Citation:
    from .aisc.edition_2022 import in_2022

    return in_2022(cite)


def _togay_white() -> list[Topic]:
    from .aisc.f1_general import GRADIENT, RATIO
    from .section import HOMOGENEOUS
    from .slein_white.section_3_2cd_aashto import ELASTIC
    from .togay_white import BUCKLING, EFFECTIVE, POSTBUCKLING, STRENGTH, TRUE_YIELD
    from .verdict import EVERY_SECTION

    section = [HOMOGENEOUS, TRUE_YIELD, STRENGTH, EFFECTIVE, POSTBUCKLING]
    return [*section, GRADIENT, ELASTIC, BUCKLING, EVERY_SECTION, *_aisc_verdict(), RATIO]


def _park() -> list[Topic]:
    from .aisc.f1_general import RATIO
    from .aisc.f2_to_f5_buckling import LENGTHS
    from .park import INELASTIC, STEPPED
    from .verdict import EVERY_SECTION

    strength = [*_aisc_section(), LENGTHS, STEPPED, INELASTIC, EVERY_SECTION]
    return [*strength, *_aisc_verdict(), RATIO, *_guards_without_gamma_e()]


def _aisc_section() -> list[Topic]:
    from .aisc.b4_classes import CLASSES
    from .aisc.f2_to_f5_section import STRENGTH
    from .section import HOMOGENEOUS

    return [HOMOGENEOUS, CLASSES, STRENGTH]


def _aisc_verdict() -> list[Topic]:
    from .aisc.appendix_6_bracing import BRACING
    from .aisc.d2_tension import TENSION
    from .aisc.e3_e4_elastic import ELASTIC_COLUMN
    from .aisc.e3_e7_compression import COMPRESSION
    from .aisc.f1_general import FACTORS
    from .aisc.f6_minor_axis import MINOR_AXIS
    from .aisc.g2_3_stiffeners import STIFFENERS
    from .aisc.g2_shear import SHEAR
    from .aisc.h1_interaction import INTERACTION
    from .column import CENTROID_SHIFT, COLUMN
    from .design_guide_25.section_7_10_constrained_axis import CONSTRAINED_AXIS
    from .verdict import NOMINAL

    axial = [ELASTIC_COLUMN, CONSTRAINED_AXIS, COLUMN, COMPRESSION, CENTROID_SHIFT, TENSION]
    return [NOMINAL, FACTORS, MINOR_AXIS, *axial, INTERACTION, *_with_shear(SHEAR, STIFFENERS), BRACING]


def _aashto_verdict() -> list[Topic]:
    from .aashto.article_6_10_9_shear import SHEAR
    from .aashto.article_6_10_11_1_stiffeners import STIFFENERS
    from .aashto.resistance import RESISTANCE
    from .verdict import NOMINAL

    return [NOMINAL, RESISTANCE, *_with_shear(SHEAR, STIFFENERS)]


def _with_shear(strength: Topic, stiffeners: Topic) -> list[Topic]:
    from .shear import SHEAR_RATIO, STIFFENER, STIFFENER_RATIO
    from .verdict import VERDICT

    return [strength, SHEAR_RATIO, STIFFENER, stiffeners, STIFFENER_RATIO, VERDICT]


def _aashto_section() -> list[Topic]:
    from .aashto.appendix_a6_section import NONSLENDER_STRENGTH
    from .aashto.article_6_10_1_10_factors import FACTORS
    from .aashto.article_6_10_8_section import FLANGE_STRENGTH

    return [FACTORS, NONSLENDER_STRENGTH, FLANGE_STRENGTH]


def _guards_without_gamma_e() -> list[Topic]:
    from .analysis import TORSION_COUNTED
    from .bay import BAY, WITHOUT_ANALYSIS, WITHOUT_GAMMA_E
    from .guards import GUARDS
    from .slein_white.section_2_elastic_stress import SLENDER_LENGTH

    return [WITHOUT_GAMMA_E, SLENDER_LENGTH, TORSION_COUNTED, BAY, GUARDS, WITHOUT_ANALYSIS]


def _shape() -> list[Topic]:
    from .shapes import SHAPE

    return [SHAPE]


def _aashto_2017_shape() -> list[Topic]:
    from .aashto.rolled_shapes import ROLLED
    from .cantilever import TOP_LOAD

    return [*_shape(), ROLLED, TOP_LOAD]


def _aisc_shape() -> list[Topic]:
    from .aisc.rolled_shapes import ROLLED, ROLLED_COLUMN, ROLLED_WEB

    return [*_shape(), ROLLED, ROLLED_COLUMN, ROLLED_WEB]


def _aisc360_shape() -> list[Topic]:
    from .aisc.rolled_shapes import GRADIENT
    from .cantilever import TOP_LOAD

    return [*_aisc_shape(), GRADIENT, TOP_LOAD]


PATHS = {
    path.name: path
    for path in (
        DesignPath(
            "dg25",
            "Design Guide 25",
            _dg25,
            {"shape": _aisc_shape},
            maps_gamma_e=True,
            note="The Guide's method as Slein and White (2019) state it, with the section strengths of AISC 360-16.",
        ),
        DesignPath(
            "aashto-proposed",
            "Proposed AASHTO (2019)",
            _aashto_proposed,
            {"shape": _shape},
            maps_gamma_e=True,
            note="The 2019 proposal of Slein and White, not the adopted 10th edition (2024).",
        ),
        DesignPath(
            "aashto-2017",
            "AASHTO LRFD, 8th edition",
            _aashto_2017,
            {"shape": _aashto_2017_shape},
            note="A nonprismatic length takes C_b = 1 and its smallest resistance, but for one step near a brace.",
        ),
        DesignPath(
            "aisc360-16",
            "AISC 360-16",
            _aisc360_16,
            {"shape": _aisc360_shape},
            note="Sections F2 to F5, for prismatic lengths.",
        ),
        DesignPath(
            "togay-white",
            "Toğay and White (2018)",
            _togay_white,
            {"shape": _aisc_shape},
            maps_gamma_e=True,
            note="A research proposal. Its flowcharts are rebuilt from the paper's prose and worked example.",
        ),
        DesignPath(
            "park",
            "Park and Park (2013)",
            _park,
            {"shape": _aisc_shape},
            note="A research proposal for stepped beams, with the section strengths of AISC 360-16.",
        ),
        DesignPath(
            "aisc360-22",
            "AISC 360-22",
            _aisc360_22,
            {"shape": _aisc360_shape},
            note="For prismatic lengths. The optional tension field of end panels (G2.3) is not used.",
            recite=_in_2022,
        ),
    )
}
