"""Selections of the paths that rest on AISC 360."""

from haunch.engine.rule import Citation
from haunch.engine.topic import Topic

from .shared import guards_without_gamma_e, shape, with_shear


def dg25() -> list[Topic]:
    from haunch.rules.aisc.f1_general import RATIO
    from haunch.rules.design_guide_25.scope import SCOPE
    from haunch.rules.mechanics.analysis import ALWAYS_MAPPED
    from haunch.rules.slein_white.section_3_2ab_design_guide import GUIDE
    from haunch.rules.slein_white.section_3_2cd_aashto import ELASTIC
    from haunch.rules.verdict.flexure import EVERY_SECTION

    return [ALWAYS_MAPPED, *_aisc_section(), ELASTIC, GUIDE, EVERY_SECTION, *_aisc_verdict(), RATIO, SCOPE]


def aisc360_16() -> list[Topic]:
    from haunch.rules.aisc.f1_general import C_B, GRADIENT, PRISMATIC_RATIO
    from haunch.rules.aisc.f2_to_f5_buckling import BUCKLING, LENGTHS
    from haunch.rules.mechanics.cantilever import AISC_BOUND, FREE_END
    from haunch.rules.mechanics.load_height import LOAD_HEIGHT
    from haunch.rules.verdict.flexure import EVERY_SECTION

    strength = [*_aisc_section(), GRADIENT, C_B, LENGTHS, BUCKLING, LOAD_HEIGHT, EVERY_SECTION]
    return [*strength, *_aisc_verdict(), PRISMATIC_RATIO, *guards_without_gamma_e(), FREE_END, AISC_BOUND]


def aisc360_22() -> list[Topic]:
    from haunch.rules.aisc.edition_2022 import MINOR_AXIS_2022, STIFFENERS_2022
    from haunch.rules.verdict.flexure import WITH_SHEAR

    return [*aisc360_16(), MINOR_AXIS_2022, STIFFENERS_2022, WITH_SHEAR]


def in_2022(cite: Citation) -> Citation:
    from haunch.rules.aisc import edition_2022

    return edition_2022.in_2022(cite)


def togay_white() -> list[Topic]:
    from haunch.rules.aisc.f1_general import GRADIENT, RATIO
    from haunch.rules.mechanics.section import HOMOGENEOUS
    from haunch.rules.research.togay_white import BUCKLING, EFFECTIVE, POSTBUCKLING, STRENGTH, TRUE_YIELD
    from haunch.rules.slein_white.section_3_2cd_aashto import ELASTIC
    from haunch.rules.verdict.flexure import EVERY_SECTION

    section = [HOMOGENEOUS, TRUE_YIELD, STRENGTH, EFFECTIVE, POSTBUCKLING]
    return [*section, GRADIENT, ELASTIC, BUCKLING, EVERY_SECTION, *_aisc_verdict(), RATIO]


def park() -> list[Topic]:
    from haunch.rules.aisc.f1_general import RATIO
    from haunch.rules.aisc.f2_to_f5_buckling import LENGTHS
    from haunch.rules.research.park import INELASTIC, STEPPED
    from haunch.rules.verdict.flexure import EVERY_SECTION

    strength = [*_aisc_section(), LENGTHS, STEPPED, INELASTIC, EVERY_SECTION]
    return [*strength, *_aisc_verdict(), RATIO, *guards_without_gamma_e()]


def _aisc_section() -> list[Topic]:
    from haunch.rules.aisc.b4_classes import CLASSES
    from haunch.rules.aisc.f2_to_f5_section import STRENGTH
    from haunch.rules.mechanics.section import HOMOGENEOUS

    return [HOMOGENEOUS, CLASSES, STRENGTH]


def _aisc_verdict() -> list[Topic]:
    from haunch.rules.aisc.appendix_6_bracing import BRACING
    from haunch.rules.aisc.d2_tension import TENSION
    from haunch.rules.aisc.e3_e4_elastic import ELASTIC_COLUMN
    from haunch.rules.aisc.e3_e7_compression import COMPRESSION
    from haunch.rules.aisc.f1_general import FACTORS
    from haunch.rules.aisc.f6_minor_axis import MINOR_AXIS
    from haunch.rules.aisc.g2_3_stiffeners import STIFFENERS
    from haunch.rules.aisc.g2_shear import SHEAR
    from haunch.rules.aisc.h1_interaction import INTERACTION
    from haunch.rules.design_guide_25.section_7_10_constrained_axis import CONSTRAINED_AXIS
    from haunch.rules.mechanics.column import CENTROID_SHIFT, COLUMN
    from haunch.rules.verdict.flexure import NOMINAL

    axial = [ELASTIC_COLUMN, CONSTRAINED_AXIS, COLUMN, COMPRESSION, CENTROID_SHIFT, TENSION]
    return [NOMINAL, FACTORS, MINOR_AXIS, *axial, INTERACTION, *with_shear(SHEAR, STIFFENERS), BRACING]


def aisc_shape() -> list[Topic]:
    from haunch.rules.aisc.rolled_shapes import ROLLED, ROLLED_COLUMN, ROLLED_WEB

    return [*shape(), ROLLED, ROLLED_COLUMN, ROLLED_WEB]


def aisc360_shape() -> list[Topic]:
    from haunch.rules.aisc.rolled_shapes import GRADIENT
    from haunch.rules.mechanics.cantilever import TOP_LOAD

    return [*aisc_shape(), GRADIENT, TOP_LOAD]
