"""The topics of the AASHTO paths, in the order in which a report works them."""

from haunch.rules.aashto import (
    appendix_a6_section,
    appendix_d6_5_webs,
    appendix_d6_composite,
    article_6_6_1_fatigue,
    article_6_10_1_1_stages,
    article_6_10_1_4_sloping_flange,
    article_6_10_1_6_lateral_bending,
    article_6_10_1_7_deck_steel,
    article_6_10_1_8_holes,
    article_6_10_1_9_bend_buckling,
    article_6_10_1_10_factors,
    article_6_10_3_constructibility,
    article_6_10_4_2_service,
    article_6_10_7_positive_flexure,
    article_6_10_8_2_3_buckling,
    article_6_10_8_2_3_of_2024,
    article_6_10_8_section,
    article_6_10_9_shear,
    article_6_10_10_studs,
    article_6_10_11_1_stiffeners,
    article_6_10_11_2_bearing,
    composite_buckling,
    edition_2024,
    flange_checks,
    lesser_flange,
    noncomposite,
    opposed_stages,
    resistance,
)
from haunch.rules.bounds import gradient
from haunch.rules.mechanics import analysis, cantilever, holes, load_height, panels, section, shapes
from haunch.rules.shapes import aashto as rolled
from haunch.rules.shapes import tabulated
from haunch.rules.slein_white import (
    section_2_elastic_stress,
    section_3_2cd_aashto,
    section_4_4_steps,
    table_3_comparison,
)
from haunch.rules.verdict import design_ratio, flexure, shear

from .shared import GUARDS_WITHOUT_GAMMA_E, LOCAL_FEATURES, POINT_FORCES

_SECTION_STRENGTH = [
    article_6_10_1_10_factors.FACTORS,
    appendix_a6_section.NONSLENDER_STRENGTH,
    article_6_10_8_section.FLANGE_STRENGTH,
]

_CHECKS = [
    flexure.NOMINAL,
    resistance.RESISTANCE,
    design_ratio.VERDICT,
    panels.PANEL,
    article_6_10_9_shear.SHEAR,
    shear.SHEAR_RATIO,
    shear.STIFFENER,
    article_6_10_11_1_stiffeners.STIFFENERS,
    shear.STIFFENER_RATIO,
]
"""Every path here has these."""

_EACH_FLANGE = [article_6_10_1_6_lateral_bending.LATERAL, flange_checks.CHECKS]
_EACH_FLANGE_MAPPED = [
    article_6_10_1_6_lateral_bending.FROM_F_E,
    *_EACH_FLANGE,
    lesser_flange.WHICH,
    lesser_flange.LESSER,
]

PROPOSED = [
    analysis.ALWAYS_MAPPED,
    section.PLASTIC,
    section_3_2cd_aashto.ROUTE,
    *_SECTION_STRENGTH,
    section_3_2cd_aashto.ELASTIC,
    section_3_2cd_aashto.PROPOSAL,
    *_CHECKS,
]

OF_2017 = [
    section.PLASTIC,
    appendix_a6_section.ROUTE,
    *_SECTION_STRENGTH,
    section_4_4_steps.STEPS,
    article_6_10_8_2_3_buckling.STEP_EXCEPTION,
    article_6_10_8_2_3_buckling.BUCKLING,
    gradient.BOUND,
    gradient.WITHOUT_GAMMA_E,
    gradient.OF_2017,
    gradient.SMALLEST,
    gradient.USED,
    load_height.LOAD_HEIGHT,
    flexure.EVERY_SECTION,
    table_3_comparison.IMPLIED,
    *_CHECKS,
    section_2_elastic_stress.SLENDER_SECTION,
    *GUARDS_WITHOUT_GAMMA_E,
    cantilever.FREE_END,
    cantilever.AASHTO_BOUND,
]

OF_2024 = [
    section.PLASTIC,
    appendix_a6_section.ROUTE,
    *_SECTION_STRENGTH,
    edition_2024.WEB_2024,
    section_4_4_steps.STEPS,
    article_6_10_8_2_3_buckling.STEP_EXCEPTION,
    article_6_10_8_2_3_of_2024.PRISMATIC,
    article_6_10_8_2_3_of_2024.BUCKLING,
    gradient.BOUND,
    gradient.WITH_GAMMA_E,
    gradient.OF_2024,
    gradient.SMALLEST,
    gradient.USED,
    article_6_10_1_4_sloping_flange.SLOPING,
    *_EACH_FLANGE_MAPPED,
    *_CHECKS,
    article_6_10_1_4_sloping_flange.SLOPING_SHEAR,
    article_6_10_1_4_sloping_flange.SLOPING_STIFFENER,
]

# What each feature of a case adds
_DECK = [
    article_6_10_1_1_stages.STAGES,
    article_6_10_1_1_stages.STRESSES,
    appendix_d6_composite.PLASTIC,
    appendix_d6_composite.HYBRID,
    composite_buckling.HOGGING_ONLY,
    composite_buckling.ANALYSED,
    opposed_stages.OPPOSED,
    article_6_10_7_positive_flexure.POSITIVE,
    article_6_10_7_positive_flexure.NONCOMPACT,
]
_DECK_MAPPED = [*_DECK, composite_buckling.ESTIMATES, composite_buckling.MAPPED]

_OF_EVERY_EDITION = {
    "lateral stress": [],
    "varying lateral stress": [article_6_10_1_6_lateral_bending.VARYING],
    "noncomposite": [noncomposite.NONCOMPOSITE],
    "construction": [
        article_6_10_1_9_bend_buckling.BEND_BUCKLING,
        article_6_10_3_constructibility.CONSTRUCTION,
        article_6_10_3_constructibility.NO_FIELD,
    ],
    "service": [article_6_10_1_9_bend_buckling.BEND_BUCKLING, article_6_10_4_2_service.SERVICE],
    "deck in service": [
        article_6_10_4_2_service.WITH_DECK,
        article_6_10_1_7_deck_steel.LEAST,
        article_6_10_1_7_deck_steel.CHECK,
    ],
    "point forces": [*POINT_FORCES, appendix_d6_5_webs.WEB, article_6_10_11_2_bearing.BEARING],
    "holes": [holes.HOLES, article_6_10_1_8_holes.FRACTURE],
    **LOCAL_FEATURES,
    "fatigue": [article_6_6_1_fatigue.DETAILS],
    "deck in fatigue": [
        article_6_10_1_7_deck_steel.LEAST,
        article_6_6_1_fatigue.UNCRACKED,
        article_6_6_1_fatigue.COMPOSITE,
        article_6_10_10_studs.STUD,
        article_6_10_10_studs.PITCH,
    ],
    "studs": [article_6_10_10_studs.STUD, article_6_10_10_studs.STRENGTH],
}

PROPOSED_FEATURES = {
    "shape": [shapes.SHAPE, tabulated.PROPERTIES, tabulated.FILLETS],
    "flanges": [flange_checks.LEVEL, *_EACH_FLANGE_MAPPED],
    "deck": [*_DECK_MAPPED, composite_buckling.OF_THE_PROPOSAL],
    **_OF_EVERY_EDITION,
}

FEATURES_OF_2017 = {
    "shape": [shapes.SHAPE, tabulated.PROPERTIES, tabulated.FILLETS, rolled.ROLLED, cantilever.TOP_LOAD],
    "flanges": [article_6_10_1_6_lateral_bending.BY_FORMULA, flange_checks.LEVEL, *_EACH_FLANGE],
    "deck": [*_DECK, composite_buckling.OF_2017],
    **_OF_EVERY_EDITION,
}

FEATURES_OF_2024 = {
    "shape": [shapes.SHAPE, tabulated.PROPERTIES, tabulated.FILLETS, rolled.ROLLED],
    "deck": [*_DECK_MAPPED, composite_buckling.OF_2024],
    **_OF_EVERY_EDITION,
    "deck in fatigue": [*_OF_EVERY_EDITION["deck in fatigue"], edition_2024.STUD_PITCH_2024],
    "studs": [*_OF_EVERY_EDITION["studs"], edition_2024.STUD_STRENGTH_2024],
}

STAGED_LOAD = [article_6_10_1_1_stages.STAGES, article_6_10_1_1_stages.STRESSES, composite_buckling.ANALYSED]
"""With the common topics, these give the load of the buckling analysis under a deck."""
