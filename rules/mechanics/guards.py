"""What every path must meet, whatever its method: no bay that buckles elastically may pass."""

from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import ANALYSIS, DEFINITION, HAUNCH

GUARDS = Topic("guard", "Guard against elastic buckling")
ELASTIC_BUCKLING = HAUNCH.at("guard against elastic buckling")
RIGID_SECTION = HAUNCH.at("the methods take the section as rigid")

GUARDS.quantity("gamma_e_least", NUMBER, "Least elastic buckling load ratio with which a bay may pass")
GUARDS.rule("gamma_e_least = 1", ELASTIC_BUCKLING, when="not asd", case="LRFD")
GUARDS.rule(
    "gamma_e_least = 1.5", ELASTIC_BUCKLING, when="asd", case="ASD", note="The ratio of LRFD loads to ASD loads, φ·Ω."
)

# A batch runs the analysis only where this quick test leaves a doubt.
GUARDS.quantity("elastic_screened", FLAG, "A quick analysis shows that the bay is well above that", steers=True)
GUARDS.rule("elastic_screened = solve(elastic_above, gamma_e_least)", DEFINITION, when="bay_bent and not compare")

GUARDS.quantity("gamma_e_elastic", NUMBER, "Elastic buckling load ratio of the bay, with St Venant torsion")
GUARDS.rule("gamma_e_elastic = solve(elastic_factor)", ANALYSIS, when="bay_bent and (compare or not elastic_screened)")
GUARDS.limit(
    Limit(
        "bay-buckles",
        "gamma_e_elastic >= gamma_e_least",
        "The bay does not buckle elastically below the load",
        ELASTIC_BUCKLING,
        when="bay_bent and ratio <= 1 and not gamma_e_given and (compare or not elastic_screened)",
        broken="with its real braces and loads, the bay buckles at {gamma_e_elastic} times the load, "
        "and needs {gamma_e_least}. It is not adequate, whatever this method's ratio",
    )
)

GUARDS.quantity("torsion_share", NUMBER, "St Venant over warping stiffness of the length")
GUARDS.rule("torsion_share = G * J * L_b**2 / (pi**2 * E * I_yc * h_o**2 / 2)", RIGID_SECTION)
GUARDS.limit(
    Limit(
        "web-distortion",
        "h / t_w <= 5.7 * sqrt(E / F_yc)",
        "A web that must carry the flanges' torsion is not slender over its whole depth",
        RIGID_SECTION,
        when="unbraced and torsion_counted and not gamma_e_given and torsion_share > 0.2",
        binding=False,
        broken="h/t_w is {h / t_w}, yet J is counted, as the standard allows. Web distortion can make the "
        "member buckle well below this strength",
    )
)
