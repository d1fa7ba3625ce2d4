"""The sources of γe, each a list of topics."""

from haunch.rules.aashto import appendix_d6_6_method_a
from haunch.rules.design_guide_25 import section_7_10_steps
from haunch.rules.mechanics import analysis, bay, guards
from haunch.rules.research import park, reichenbach
from haunch.rules.slein_white import section_2_elastic_stress as elastic
from haunch.rules.slein_white import section_3_1_estimate as estimate
from haunch.rules.slein_white import section_4_1_to_4_3_tapers as tapers
from haunch.rules.slein_white import section_4_4_steps as steps

_TORSION = [elastic.SLENDER_SECTION, elastic.SLENDER_LENGTH, elastic.TORSION]
_MANUAL = [*_TORSION, elastic.STRESSES, estimate.STRESS_RATIO, estimate.GRADIENT, steps.NEAR_A_STEP, tapers.TAPER]
_ANALYSIS = [analysis.TORSION_COUNTED, bay.BAY, analysis.EIGENVALUE, guards.GUARDS]
_ESTIMATE_CHOSEN = [*_ANALYSIS, analysis.BY_ESTIMATE, bay.WITHOUT_ANALYSIS]

SOURCES = {
    "auto": [*_MANUAL, tapers.CHI, steps.STEPS, estimate.ESTIMATE, *_ANALYSIS, analysis.AUTOMATIC],
    "manual": [*_MANUAL, tapers.CHI, steps.STEPS, estimate.ESTIMATE, *_ESTIMATE_CHOSEN],
    "manual-2021": [*_MANUAL, section_7_10_steps.CHI_2021, steps.STEPS, estimate.ESTIMATE, *_ESTIMATE_CHOSEN],
    "weighted-average": [
        *_TORSION,
        reichenbach.AVERAGE,
        reichenbach.WEIGHTED,
        *_ESTIMATE_CHOSEN,
        reichenbach.SECTION_FACTOR,
    ],
    "park-stallings": [*_TORSION, reichenbach.MONOSYMMETRY, park.STEPPED, park.STALLINGS, *_ESTIMATE_CHOSEN],
    "eigenvalue": [*_MANUAL, tapers.CHI, steps.STEPS, estimate.ESTIMATE, *_ANALYSIS, analysis.BY_ANALYSIS],
    "aashto-method-a": [*_TORSION, steps.STEPS, appendix_d6_6_method_a.METHOD_A, *_ESTIMATE_CHOSEN],
}
ESTIMATES = ("manual", "manual-2021", "weighted-average", "park-stallings", "aashto-method-a")
