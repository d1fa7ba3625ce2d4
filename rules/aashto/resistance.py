"""The resistance factor for flexure, and the design ratio."""

from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION, HAUNCH

from .article_6_10_2_proportions import PROPORTIONS

RESISTANCE = Topic("aashto-factors", "Verdict")
FACTOR = AASHTO.at("resistance factor for flexure")
SCOPE = HAUNCH.at("scope of the AASHTO paths")

RESISTANCE.rule("phi_b = 1", FACTOR)
RESISTANCE.rule("M_c = phi_b * M_n", FACTOR)
RESISTANCE.rule("bending_ratio = flexure_ratio / phi_b", FACTOR, limits=PROPORTIONS)
RESISTANCE.rule("combined = 0", DEFINITION)
RESISTANCE.rule(
    "interaction_ratio = bending_ratio",
    DEFINITION,
    was="ratio",
    limits=[
        Limit(
            "aashto-basis",
            "not asd",
            "LRFD loads",
            SCOPE,
            broken="the loads are ASD; this path takes only LRFD",
            beside_the_method=True,
        ),
        Limit(
            "aashto-axial",
            "max(P_u, T_u) <= 0",
            "No axial force",
            SCOPE,
            broken="the axial force is {max(P_u, T_u)}; only the AISC-based paths take one",
            beside_the_method=True,
        ),
        Limit(
            "aashto-minor",
            "not bent_y",
            "No minor-axis moment",
            SCOPE,
            broken="there is a moment about the minor axis; this path takes it only as a lateral_stress",
            beside_the_method=True,
        ),
    ],
)
