"""Selections of the AASHTO paths."""

from haunch.engine.rule import Citation
from haunch.engine.topic import Topic

from .shared import guards_without_gamma_e, shape, with_shear


def aashto_proposed() -> list[Topic]:
    from haunch.rules.mechanics.analysis import ALWAYS_MAPPED
    from haunch.rules.mechanics.section import PLASTIC
    from haunch.rules.slein_white.section_3_2cd_aashto import ELASTIC, PROPOSAL, ROUTE

    return [ALWAYS_MAPPED, PLASTIC, ROUTE, *_aashto_section(), ELASTIC, PROPOSAL, *_aashto_verdict()]


def aashto_2017() -> list[Topic]:
    from haunch.rules.aashto.appendix_a6_section import ROUTE
    from haunch.rules.aashto.article_6_10_8_2_3_buckling import BUCKLING, STEP_EXCEPTION
    from haunch.rules.mechanics.cantilever import AASHTO_BOUND, FREE_END
    from haunch.rules.mechanics.load_height import LOAD_HEIGHT
    from haunch.rules.mechanics.section import PLASTIC
    from haunch.rules.slein_white.section_2_elastic_stress import SLENDER_SECTION
    from haunch.rules.slein_white.section_4_4_steps import STEPS
    from haunch.rules.slein_white.table_3_comparison import IMPLIED
    from haunch.rules.verdict.flexure import EVERY_SECTION

    strength = [PLASTIC, ROUTE, *_aashto_section(), STEPS, STEP_EXCEPTION, BUCKLING, LOAD_HEIGHT, EVERY_SECTION]
    return [*strength, IMPLIED, *_aashto_verdict(), SLENDER_SECTION, *guards_without_gamma_e(), FREE_END, AASHTO_BOUND]


def aashto_2024() -> list[Topic]:
    from haunch.rules.aashto.appendix_a6_section import ROUTE
    from haunch.rules.aashto.article_6_10_1_4_sloping_flange import SLOPING, SLOPING_SHEAR, SLOPING_STIFFENER
    from haunch.rules.aashto.article_6_10_1_6_lateral_bending import FROM_F_E, LATERAL
    from haunch.rules.aashto.article_6_10_8_2_3_buckling import STEP_EXCEPTION
    from haunch.rules.aashto.article_6_10_8_2_3_of_2024 import BUCKLING
    from haunch.rules.aashto.edition_2024 import WEB_2024
    from haunch.rules.aashto.flange_checks import CHECKS
    from haunch.rules.mechanics.section import PLASTIC
    from haunch.rules.slein_white.section_4_4_steps import STEPS
    from haunch.rules.verdict.flexure import WITH_SHEAR

    strength = [PLASTIC, ROUTE, *_aashto_section(), WEB_2024, STEPS, STEP_EXCEPTION, BUCKLING]
    flanges = [SLOPING, FROM_F_E, LATERAL, CHECKS]
    return [*strength, *flanges, *_aashto_verdict(), SLOPING_SHEAR, SLOPING_STIFFENER, WITH_SHEAR]


def in_2024(cite: Citation) -> Citation:
    from haunch.rules.aashto import edition_2024

    return edition_2024.in_2024(cite)


def _aashto_verdict() -> list[Topic]:
    from haunch.rules.aashto.article_6_10_9_shear import SHEAR
    from haunch.rules.aashto.article_6_10_11_1_stiffeners import STIFFENERS
    from haunch.rules.aashto.resistance import RESISTANCE
    from haunch.rules.verdict.flexure import NOMINAL

    return [NOMINAL, RESISTANCE, *with_shear(SHEAR, STIFFENERS)]


def _aashto_section() -> list[Topic]:
    from haunch.rules.aashto.appendix_a6_section import NONSLENDER_STRENGTH
    from haunch.rules.aashto.article_6_10_1_10_factors import FACTORS
    from haunch.rules.aashto.article_6_10_8_section import FLANGE_STRENGTH

    return [FACTORS, NONSLENDER_STRENGTH, FLANGE_STRENGTH]


def aashto_2017_shape() -> list[Topic]:
    from haunch.rules.aashto.rolled_shapes import ROLLED
    from haunch.rules.mechanics.cantilever import TOP_LOAD

    return [*shape(), ROLLED, TOP_LOAD]


def aashto_2024_shape() -> list[Topic]:
    from haunch.rules.aashto.rolled_shapes import ROLLED

    return [*shape(), ROLLED]


def _flange_checks() -> list[Topic]:
    from haunch.rules.aashto.article_6_10_1_6_lateral_bending import LATERAL
    from haunch.rules.aashto.flange_checks import CHECKS, LEVEL

    return [LEVEL, LATERAL, CHECKS]


def flanges_by_formula() -> list[Topic]:
    from haunch.rules.aashto.article_6_10_1_6_lateral_bending import BY_FORMULA

    return [BY_FORMULA, *_flange_checks()]


def flanges_mapped() -> list[Topic]:
    from haunch.rules.aashto.article_6_10_1_6_lateral_bending import FROM_F_E

    return [FROM_F_E, *_flange_checks()]


def construction() -> list[Topic]:
    from haunch.rules.aashto.article_6_10_1_9_bend_buckling import BEND_BUCKLING
    from haunch.rules.aashto.article_6_10_3_constructibility import CONSTRUCTION, NO_FIELD

    return [BEND_BUCKLING, CONSTRUCTION, NO_FIELD]


def service() -> list[Topic]:
    from haunch.rules.aashto.article_6_10_1_9_bend_buckling import BEND_BUCKLING
    from haunch.rules.aashto.article_6_10_4_2_service import SERVICE

    return [BEND_BUCKLING, SERVICE]


def _deck() -> list[Topic]:
    from haunch.rules.aashto.appendix_d6_composite import HYBRID, PLASTIC
    from haunch.rules.aashto.article_6_10_1_1_stages import STAGES, STRESSES
    from haunch.rules.aashto.article_6_10_7_positive_flexure import POSITIVE
    from haunch.rules.aashto.composite_buckling import HOGGING_ONLY
    from haunch.rules.aashto.opposed_stages import OPPOSED

    return [STAGES, STRESSES, PLASTIC, HYBRID, HOGGING_ONLY, OPPOSED, POSITIVE]


def deck_proposed() -> list[Topic]:
    from haunch.rules.aashto.composite_buckling import ESTIMATES, MAPPED, OF_THE_PROPOSAL

    return [*_deck(), ESTIMATES, MAPPED, OF_THE_PROPOSAL]


def deck_2017() -> list[Topic]:
    from haunch.rules.aashto.composite_buckling import OF_2017

    return [*_deck(), OF_2017]


def deck_2024() -> list[Topic]:
    from haunch.rules.aashto.composite_buckling import ESTIMATES, MAPPED, OF_2024

    return [*_deck(), ESTIMATES, MAPPED, OF_2024]


def deck_in_service() -> list[Topic]:
    from haunch.rules.aashto.article_6_10_4_2_service import WITH_DECK

    return [WITH_DECK]
