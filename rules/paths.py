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
    from .aashto.article_6_10_8_2_3_buckling import BUCKLING, STEP_EXCEPTION
    from .cantilever import AASHTO_BOUND, FREE_END
    from .load_height import LOAD_HEIGHT
    from .section import PLASTIC
    from .slein_white.section_2_elastic_stress import SLENDER_SECTION
    from .slein_white.section_4_4_steps import STEPS
    from .slein_white.table_3_comparison import IMPLIED
    from .verdict import EVERY_SECTION

    strength = [PLASTIC, ROUTE, *_aashto_section(), STEPS, STEP_EXCEPTION, BUCKLING, LOAD_HEIGHT, EVERY_SECTION]
    return [*strength, IMPLIED, *_aashto_verdict(), SLENDER_SECTION, *_guards_without_gamma_e(), FREE_END, AASHTO_BOUND]


def _aashto_2024() -> list[Topic]:
    from .aashto.appendix_a6_section import ROUTE
    from .aashto.article_6_10_1_4_sloping_flange import SLOPING, SLOPING_SHEAR, SLOPING_STIFFENER
    from .aashto.article_6_10_1_6_lateral_bending import FROM_F_E, LATERAL
    from .aashto.article_6_10_8_2_3_buckling import STEP_EXCEPTION
    from .aashto.article_6_10_8_2_3_of_2024 import BUCKLING
    from .aashto.edition_2024 import WEB_2024
    from .aashto.flange_checks import CHECKS
    from .section import PLASTIC
    from .slein_white.section_4_4_steps import STEPS
    from .verdict import WITH_SHEAR

    strength = [PLASTIC, ROUTE, *_aashto_section(), WEB_2024, STEPS, STEP_EXCEPTION, BUCKLING]
    flanges = [SLOPING, FROM_F_E, LATERAL, CHECKS]
    return [*strength, *flanges, *_aashto_verdict(), SLOPING_SHEAR, SLOPING_STIFFENER, WITH_SHEAR]


def _in_2024(cite: Citation) -> Citation:
    from .aashto.edition_2024 import in_2024

    return in_2024(cite)


def _aisc360_16() -> list[Topic]:
    from .aisc.f1_general import C_B, GRADIENT, PRISMATIC_RATIO
    from .aisc.f2_to_f5_buckling import BUCKLING, LENGTHS
    from .cantilever import AISC_BOUND, FREE_END
    from .load_height import LOAD_HEIGHT
    from .verdict import EVERY_SECTION

    strength = [*_aisc_section(), GRADIENT, C_B, LENGTHS, BUCKLING, LOAD_HEIGHT, EVERY_SECTION]
    return [*strength, *_aisc_verdict(), PRISMATIC_RATIO, *_guards_without_gamma_e(), FREE_END, AISC_BOUND]


def _aisc360_22() -> list[Topic]:
    from .aisc.edition_2022 import MINOR_AXIS_2022, STIFFENERS_2022
    from .verdict import WITH_SHEAR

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


def _aashto_2024_shape() -> list[Topic]:
    from .aashto.rolled_shapes import ROLLED

    return [*_shape(), ROLLED]


def _aisc_shape() -> list[Topic]:
    from .aisc.rolled_shapes import ROLLED, ROLLED_COLUMN, ROLLED_WEB

    return [*_shape(), ROLLED, ROLLED_COLUMN, ROLLED_WEB]


def _aisc360_shape() -> list[Topic]:
    from .aisc.rolled_shapes import GRADIENT
    from .cantilever import TOP_LOAD

    return [*_aisc_shape(), GRADIENT, TOP_LOAD]


def _flange_checks() -> list[Topic]:
    from .aashto.article_6_10_1_6_lateral_bending import LATERAL
    from .aashto.flange_checks import CHECKS, LEVEL

    return [LEVEL, LATERAL, CHECKS]


def _flanges_by_formula() -> list[Topic]:
    from .aashto.article_6_10_1_6_lateral_bending import BY_FORMULA

    return [BY_FORMULA, *_flange_checks()]


def _flanges_mapped() -> list[Topic]:
    from .aashto.article_6_10_1_6_lateral_bending import FROM_F_E

    return [FROM_F_E, *_flange_checks()]


def _construction() -> list[Topic]:
    from .aashto.article_6_10_1_9_bend_buckling import BEND_BUCKLING
    from .aashto.article_6_10_3_constructibility import CONSTRUCTION, NO_FIELD

    return [BEND_BUCKLING, CONSTRUCTION, NO_FIELD]


def _service() -> list[Topic]:
    from .aashto.article_6_10_1_9_bend_buckling import BEND_BUCKLING
    from .aashto.article_6_10_4_2_service import SERVICE

    return [BEND_BUCKLING, SERVICE]


def _deck() -> list[Topic]:
    from .aashto.appendix_d6_composite import HYBRID, PLASTIC
    from .aashto.article_6_10_1_1_stages import STAGES, STRESSES
    from .aashto.article_6_10_7_positive_flexure import POSITIVE
    from .aashto.composite_buckling import HOGGING_ONLY

    return [STAGES, STRESSES, PLASTIC, HYBRID, HOGGING_ONLY, POSITIVE]


def _deck_proposed() -> list[Topic]:
    from .aashto.composite_buckling import ESTIMATES, MAPPED, OF_THE_PROPOSAL

    return [*_deck(), ESTIMATES, MAPPED, OF_THE_PROPOSAL]


def _deck_2017() -> list[Topic]:
    from .aashto.composite_buckling import OF_2017

    return [*_deck(), OF_2017]


def _deck_2024() -> list[Topic]:
    from .aashto.composite_buckling import ESTIMATES, MAPPED, OF_2024

    return [*_deck(), ESTIMATES, MAPPED, OF_2024]


def _deck_in_service() -> list[Topic]:
    from .aashto.article_6_10_4_2_service import WITH_DECK

    return [WITH_DECK]


_KINDS = {"construction": _construction, "service": _service, "deck in service": _deck_in_service}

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
            {"shape": _shape, "flanges": _flanges_mapped, "deck": _deck_proposed, **_KINDS},
            maps_gamma_e=True,
            note="The 2019 proposal of Slein and White, not the adopted 10th edition (2024).",
        ),
        DesignPath(
            "aashto-2017",
            "AASHTO LRFD, 8th edition",
            _aashto_2017,
            {"shape": _aashto_2017_shape, "flanges": _flanges_by_formula, "deck": _deck_2017, **_KINDS},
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
        DesignPath(
            "aashto-2024",
            "AASHTO LRFD, 10th edition",
            _aashto_2024,
            # It always checks each flange, so that feature changes nothing.
            {"shape": _aashto_2024_shape, "flanges": list, "deck": _deck_2024, **_KINDS},
            maps_gamma_e=True,
            auto_analyses=True,
            note="It keeps the proposal's F_yr = 0.5 F_yc, where 2017 has 0.7, but has 1.1 in L_p for their 0.8 and "
            "1.0, the 12.5 formula for C_b, and a web limit that varies. No published number tests its nonprismatic "
            "rules.",
            recite=_in_2024,
        ),
    )
}
