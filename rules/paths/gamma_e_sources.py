"""The sources of γe, each a selection of topics that is imported only when it is used."""

from collections.abc import Callable

from haunch.engine.topic import Topic


def _auto() -> list[Topic]:
    from haunch.rules.mechanics.analysis import AUTOMATIC
    from haunch.rules.slein_white.section_4_1_to_4_3_tapers import CHI

    return [*_manual_estimate(CHI), *_analysis(), AUTOMATIC]


def _manual() -> list[Topic]:
    from haunch.rules.slein_white.section_4_1_to_4_3_tapers import CHI

    return [*_manual_estimate(CHI), *_chosen_estimate()]


def _manual_2021() -> list[Topic]:
    from haunch.rules.design_guide_25.section_7_10_steps import CHI_2021

    return [*_manual_estimate(CHI_2021), *_chosen_estimate()]


def _weighted_average() -> list[Topic]:
    from haunch.rules.research.reichenbach import AVERAGE, SECTION_FACTOR, WEIGHTED

    return [*_torsion(), AVERAGE, WEIGHTED, *_chosen_estimate(), SECTION_FACTOR]


def _park_stallings() -> list[Topic]:
    from haunch.rules.research.park import STALLINGS, STEPPED
    from haunch.rules.research.reichenbach import MONOSYMMETRY

    return [*_torsion(), MONOSYMMETRY, STEPPED, STALLINGS, *_chosen_estimate()]


def _method_a() -> list[Topic]:
    from haunch.rules.aashto.appendix_d6_6_method_a import METHOD_A
    from haunch.rules.slein_white.section_4_4_steps import STEPS

    return [*_torsion(), STEPS, METHOD_A, *_chosen_estimate()]


def _eigenvalue() -> list[Topic]:
    from haunch.rules.mechanics.analysis import BY_ANALYSIS
    from haunch.rules.slein_white.section_4_1_to_4_3_tapers import CHI

    return [*_manual_estimate(CHI), *_analysis(), BY_ANALYSIS]


def _torsion() -> list[Topic]:
    from haunch.rules.slein_white.section_2_elastic_stress import SLENDER_LENGTH, SLENDER_SECTION, TORSION

    return [SLENDER_SECTION, SLENDER_LENGTH, TORSION]


def _manual_estimate(chi: Topic) -> list[Topic]:
    from haunch.rules.slein_white.section_2_elastic_stress import STRESSES
    from haunch.rules.slein_white.section_3_1_estimate import ESTIMATE, GRADIENT, STRESS_RATIO
    from haunch.rules.slein_white.section_4_1_to_4_3_tapers import TAPER
    from haunch.rules.slein_white.section_4_4_steps import NEAR_A_STEP, STEPS

    return [*_torsion(), STRESSES, STRESS_RATIO, GRADIENT, NEAR_A_STEP, TAPER, chi, STEPS, ESTIMATE]


def _analysis() -> list[Topic]:
    from haunch.rules.mechanics.analysis import EIGENVALUE, TORSION_COUNTED
    from haunch.rules.mechanics.bay import BAY
    from haunch.rules.mechanics.guards import GUARDS

    return [TORSION_COUNTED, BAY, EIGENVALUE, GUARDS]


def _chosen_estimate() -> list[Topic]:
    from haunch.rules.mechanics.analysis import BY_ESTIMATE
    from haunch.rules.mechanics.bay import WITHOUT_ANALYSIS

    return [*_analysis(), BY_ESTIMATE, WITHOUT_ANALYSIS]


SOURCES: dict[str, Callable[[], list[Topic]]] = {
    "auto": _auto,
    "manual": _manual,
    "manual-2021": _manual_2021,
    "weighted-average": _weighted_average,
    "park-stallings": _park_stallings,
    "eigenvalue": _eigenvalue,
    "aashto-method-a": _method_a,
}
ESTIMATES = ("manual", "manual-2021", "weighted-average", "park-stallings", "aashto-method-a")
