"""Lists of topics that several paths have."""

from haunch.rules.mechanics import analysis, bay, guards, moments, section, unstated
from haunch.rules.slein_white import section_2_elastic_stress
from haunch.rules.vocabulary import inputs, quantities

COMMON = [
    inputs.INPUTS,
    quantities.SHARED,
    section.SECTION,
    section_2_elastic_stress.TORSION_CONSTANT,
    moments.MOMENTS,
    analysis.TOLERANCES,
    unstated.UNSTATED,
]
"""On every path, before its own topics."""

GUARDS_WITHOUT_GAMMA_E = [
    bay.WITHOUT_GAMMA_E,
    section_2_elastic_stress.SLENDER_LENGTH,
    analysis.TORSION_COUNTED,
    bay.BAY,
    guards.GUARDS,
    bay.WITHOUT_ANALYSIS,
]
