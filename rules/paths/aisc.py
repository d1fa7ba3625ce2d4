"""The topics of the paths that rest on AISC 360, in the order in which a report works them."""

from haunch.rules.aisc import (
    appendix_6_bracing,
    appendix_8_second_order,
    b4_classes,
    d2_tension,
    e3_e4_elastic,
    e3_e7_compression,
    edition_2022,
    f1_general,
    f2_to_f5_buckling,
    f2_to_f5_section,
    f6_minor_axis,
    f6_one_flange,
    f13_1_rupture,
    g2_3_stiffeners,
    g2_shear,
    h1_interaction,
    j10_8_stiffeners,
    j10_concentrated,
)
from haunch.rules.bounds import gradient
from haunch.rules.design_guide_25 import scope, section_5_4_first_edition, section_7_10_constrained_axis, varying_force
from haunch.rules.mechanics import (
    analysis,
    bay,
    cantilever,
    column,
    guards,
    holes,
    load_height,
    panels,
    section,
    shapes,
)
from haunch.rules.research import park, togay_white
from haunch.rules.shapes import aisc as rolled
from haunch.rules.shapes import tabulated
from haunch.rules.slein_white import (
    section_2_elastic_stress,
    section_3_2ab_design_guide,
    section_3_2cd_aashto,
    section_5_3_inelastic_analysis,
)
from haunch.rules.verdict import design_ratio, flexure, shear

from .shared import GUARDS_WITHOUT_GAMMA_E, LOCAL_FEATURES, POINT_FORCES

_SECTION_STRENGTH = [section.HOMOGENEOUS, b4_classes.CLASSES, f2_to_f5_section.STRENGTH]

_CHECKS = [
    flexure.EVERY_SECTION,
    flexure.NOMINAL,
    f1_general.FACTORS,
    f6_minor_axis.MINOR_AXIS,
    e3_e4_elastic.ELASTIC_COLUMN,
    section_7_10_constrained_axis.CONSTRAINED_AXIS,
    column.COLUMN,
    varying_force.CHOICE,
    varying_force.BUCKLING,
    e3_e7_compression.COMPRESSION,
    column.CENTROID_SHIFT,
    d2_tension.TENSION,
    varying_force.STRENGTH,
    h1_interaction.INTERACTION,
    varying_force.RATIO,
    design_ratio.VERDICT,
    panels.PANEL,
    g2_shear.SHEAR,
    shear.SHEAR_RATIO,
    shear.STIFFENER,
    g2_3_stiffeners.STIFFENERS,
    shear.STIFFENER_RATIO,
    appendix_6_bracing.BRACING,
]
"""Every path here has these."""

DG25 = [
    analysis.ALWAYS_MAPPED,
    *_SECTION_STRENGTH,
    section_3_2cd_aashto.ELASTIC,
    section_3_2ab_design_guide.GUIDE,
    *_CHECKS,
    f1_general.RATIO,
    scope.SCOPE,
]

DG25_2011 = [
    *_SECTION_STRENGTH,
    section_5_4_first_edition.GRADIENT,
    section_2_elastic_stress.STRESSES,
    section_5_4_first_edition.MID_LENGTH,
    section_5_4_first_edition.ELASTIC,
    gradient.BOUND,
    gradient.WITH_GAMMA_E,
    gradient.USED,
    section_5_4_first_edition.CURVE,
    *_CHECKS,
    f1_general.RATIO,
    scope.SCOPE,
]

DG25_INELASTIC = [
    *_SECTION_STRENGTH,
    section_2_elastic_stress.SLENDER_SECTION,
    section_2_elastic_stress.SLENDER_LENGTH,
    analysis.TORSION_COUNTED,
    bay.WITHOUT_GAMMA_E,
    bay.BAY,
    section_3_2ab_design_guide.GUIDE,
    section_5_3_inelastic_analysis.INELASTIC,
    section_5_3_inelastic_analysis.STRENGTH,
    *_CHECKS,
    f1_general.RATIO,
    guards.GUARDS,
    scope.SCOPE,
]

AISC360_16 = [
    *_SECTION_STRENGTH,
    f1_general.GRADIENT,
    f1_general.C_B,
    gradient.BOUND,
    gradient.WITHOUT_GAMMA_E,
    gradient.OF_AISC,
    gradient.USED,
    f2_to_f5_buckling.LENGTHS,
    f2_to_f5_buckling.BUCKLING,
    load_height.LOAD_HEIGHT,
    *_CHECKS,
    f1_general.PRISMATIC_RATIO,
    *GUARDS_WITHOUT_GAMMA_E,
    cantilever.FREE_END,
    cantilever.AISC_BOUND,
]

AISC360_22 = [*AISC360_16, edition_2022.MINOR_AXIS_2022, edition_2022.STIFFENERS_2022]

TOGAY_WHITE = [
    section.HOMOGENEOUS,
    togay_white.TRUE_YIELD,
    togay_white.STRENGTH,
    togay_white.EFFECTIVE,
    togay_white.POSTBUCKLING,
    f1_general.GRADIENT,
    section_3_2cd_aashto.ELASTIC,
    togay_white.PRISMATIC,
    togay_white.BUCKLING,
    gradient.BOUND,
    gradient.WITH_GAMMA_E,
    gradient.OF_AISC,
    gradient.USED,
    *_CHECKS,
    f1_general.RATIO,
]

PARK = [
    *_SECTION_STRENGTH,
    f2_to_f5_buckling.LENGTHS,
    park.STEPPED,
    park.INELASTIC,
    *_CHECKS,
    f1_general.RATIO,
    *GUARDS_WITHOUT_GAMMA_E,
]

# What a named shape adds
SHAPE = [shapes.SHAPE, tabulated.PROPERTIES, tabulated.FILLETS, rolled.ROLLED, rolled.ROLLED_COLUMN, rolled.ROLLED_WEB]
SHAPE_BY_AISC360 = [*SHAPE, rolled.GRADIENT, cantilever.TOP_LOAD]

FEATURES = {
    "shape": SHAPE,
    "lateral stress": [appendix_8_second_order.LEVEL, f6_one_flange.ONE_FLANGE, f6_one_flange.IN_H1],
    "p-delta": [appendix_8_second_order.LEVEL, appendix_8_second_order.P_DELTA],
    "w amplified": [],
    "all amplified": [],
    "fatigue": [],
    "point forces": [*POINT_FORCES, j10_concentrated.WEB, j10_8_stiffeners.STIFFENER],
    "holes": [holes.HOLES, f13_1_rupture.RUPTURE],
    **LOCAL_FEATURES,
}
FEATURES_OF_2016 = FEATURES | {"shape": SHAPE_BY_AISC360}
FEATURES_OF_2022 = FEATURES_OF_2016 | {
    "lateral stress": [*FEATURES["lateral stress"], f6_one_flange.ONE_FLANGE_2022],
    "holes": [*FEATURES["holes"], edition_2022.RUPTURE_2022],
    "torsional braces": [*FEATURES["torsional braces"], edition_2022.TORSIONAL_2022],
}
