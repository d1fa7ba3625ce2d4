"""Selections that several paths have."""

from haunch.engine.topic import Topic


def common() -> list[Topic]:
    """On every path, before its own topics."""
    from haunch.rules.mechanics.moments import MOMENTS
    from haunch.rules.mechanics.section import SECTION
    from haunch.rules.slein_white.section_2_elastic_stress import TORSION_CONSTANT
    from haunch.rules.vocabulary.inputs import INPUTS
    from haunch.rules.vocabulary.quantities import SHARED

    return [INPUTS, SHARED, SECTION, TORSION_CONSTANT, MOMENTS]


def with_shear(strength: Topic, stiffeners: Topic) -> list[Topic]:
    from haunch.rules.verdict.flexure import VERDICT
    from haunch.rules.verdict.shear import SHEAR_RATIO, STIFFENER, STIFFENER_RATIO

    return [strength, SHEAR_RATIO, STIFFENER, stiffeners, STIFFENER_RATIO, VERDICT]


def guards_without_gamma_e() -> list[Topic]:
    from haunch.rules.mechanics.analysis import TORSION_COUNTED
    from haunch.rules.mechanics.bay import BAY, WITHOUT_ANALYSIS, WITHOUT_GAMMA_E
    from haunch.rules.mechanics.guards import GUARDS
    from haunch.rules.slein_white.section_2_elastic_stress import SLENDER_LENGTH

    return [WITHOUT_GAMMA_E, SLENDER_LENGTH, TORSION_COUNTED, BAY, GUARDS, WITHOUT_ANALYSIS]


def shape() -> list[Topic]:
    from haunch.rules.mechanics.shapes import SHAPE

    return [SHAPE]
