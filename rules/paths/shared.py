"""Lists of topics that several paths have."""

from haunch.rules.aisc import appendix_6_bracing, appendix_6_kinds, j10_8_stiffeners, j10_concentrated
from haunch.rules.design_guide_25 import knee_panel
from haunch.rules.mechanics import analysis, bay, concentrated, flange_forces, guards, moments, section, unstated
from haunch.rules.slein_white import section_2_elastic_stress
from haunch.rules.verdict import concentrated as concentrated_checks
from haunch.rules.vocabulary import inputs, quantities

COMMON = [
    inputs.INPUTS,
    quantities.SHARED,
    section.SECTION,
    section_2_elastic_stress.TORSION_CONSTANT,
    moments.MOMENTS,
    analysis.TOLERANCES,
    unstated.UNSTATED,
    flange_forces.STRESSES,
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

POINT_FORCES = [concentrated.FORCES, j10_concentrated.FLANGE, j10_8_stiffeners.TENSION, concentrated_checks.CHECKS]
"""What every standard needs at a concentrated force, besides its own rules for the web and for a bearing stiffener."""

LOCAL_FEATURES = {
    "bearings": [],
    "supports": [],
    "curved flange": [flange_forces.CURVED],
    "knees": [knee_panel.KNEE],
    "brace details": [appendix_6_bracing.BRACING, appendix_6_kinds.GIVEN, appendix_6_kinds.PANEL],
    "torsional braces": [appendix_6_kinds.NOT_LATERAL, appendix_6_kinds.TORSIONAL],
    "rated braces": [],
    "every brace rated": [],
}
"""The features that every path checks by the same rules. Those with no topics change only what is "not checked"."""
