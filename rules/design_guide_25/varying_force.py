"""An axial force that varies along the member: the factor at which it buckles, and each section at its own force."""

from haunch.engine.quantity import FLAG, FORCE, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.aisc.d2_tension import TENSION
from haunch.rules.aisc.e3_e7_compression import COMPRESSION
from haunch.rules.aisc.h1_interaction import COMPRESSED, INTERACTION, STRETCHED
from haunch.rules.mechanics.column import COLUMN
from haunch.rules.vocabulary.sources import AISC, ANALYSIS, DEFINITION, HAUNCH

OWN_FORCE = HAUNCH.at("each section at its own axial force")
BUCKLING_TITLE = "Elastic buckling under axial force"

CHOICE = Topic("varying-force", BUCKLING_TITLE)
CHOICE.quantity("own_column", FLAG, "An axial force, buckling load or strength is the user's own", steers=True)
CHOICE.quantity("by_section", FLAG, "The axial force varies, and each section is checked at its own")
CHOICE.rule(
    "own_column = given(P_u, T_u, r_x, F_ex, P_ex1, I_x_eq, P_ex, P_eyz, P_eCAT, P_eo, P_e_eigenvalue, P_e, F_ea, "
    "P_n, T_n, P_c, T_c, axial_ratio, interaction_ratio)",
    DEFINITION,
)
CHOICE.rule(
    "by_section = axial_varies and not own_column",
    DEFINITION,
    note="A load or a strength that the user gives is one number, so it is set against the largest force.",
)

BUCKLING = Topic("varying-force", BUCKLING_TITLE, replaces=[COLUMN], when="by_section")

# In plane
BUCKLING.quantity("P_eq", FORCE, "Constant force that is as near to buckling in plane as the real diagram")
BUCKLING.quantity("gamma_ex", NUMBER, "Factor on the axial forces at buckling in plane")
BUCKLING.rule(
    "P_eq = solve(equivalent_force, L_x)",
    ANALYSIS,
    note="If L_x is longer than the member it sways, and either end may be the one that is held against rotation.",
)
BUCKLING.rule("gamma_ex = P_ex / P_eq", DEFINITION)

# Out of plane
BUCKLING.quantity("P_eo1", FORCE, "Out-of-plane buckling load of a prismatic bay of this section")
BUCKLING.repeat(COLUMN, {"P_eo": "P_eo1", "P_eyz": "P_eyz1", "P_eCAT": "P_eCAT1"}, only=["P_eo"])
BUCKLING.quantity("gamma_eo1", NUMBER, "That load over the section's own force")
BUCKLING.quantity("gamma_eo_least", NUMBER, "Smallest such factor in the bay")
BUCKLING.rule("gamma_eo1 = P_eo1 / P_u1", OWN_FORCE)
BUCKLING.rule(
    "gamma_eo_least = smallest(gamma_eo1, among=in_bay and P_u1 > 0 and (braced or not flange_braced))", OWN_FORCE
)

BUCKLING.rule("axial_analysed = P_u > 0 and not both_held", DEFINITION)
BUCKLING.quantity("gamma_eo_change", NUMBER, "Relative change of the analysis of the diagram on halving the elements")
BUCKLING.quantity("gamma_eo_eigenvalue", NUMBER, "Factor on the axial forces out of plane, by eigenvalue analysis")
BUCKLING.rule("gamma_eo_change = solve(diagram_change)", ANALYSIS)
BUCKLING.rule(
    "gamma_eo_eigenvalue = solve(diagram_factor)",
    ANALYSIS,
    note="Under the real diagram of axial force. Where some of it is tension, the factor stops at 100.",
    limits=[
        Limit(
            "diagram-convergence",
            "gamma_eo_change <= 0.005",
            "The analysis of the axial diagram has converged to 0.5%",
            ANALYSIS,
            broken="the buckling factor still moved by {100 * gamma_eo_change}% on the finest mesh",
        )
    ],
)

BUCKLING.quantity("gamma_eo", NUMBER, "Factor on the axial forces at buckling out of plane")
BUCKLING.rule(
    "gamma_eo = min(max(gamma_eo_least, gamma_eo_eigenvalue * P_eo / P_e_eigenvalue), gamma_eo_eigenvalue)",
    OWN_FORCE,
    note="The manual load keeps the margin that it has under a constant force, unless every section does better at "
    "its own force. It is never taken above the analysis.",
)

BUCKLING.rule("P_e = min(gamma_ex, gamma_eo) * P_u", DEFINITION, when="not both_held", case="varying force")
BUCKLING.rule("P_e = gamma_ex * P_u", DEFINITION, when="both_held", case="varying force, both flanges braced")

STRENGTH = Topic("varying-force", "Axial strength", replaces=[COMPRESSION, TENSION], when="by_section")
STRENGTH.rule(
    "F_ea = P_e / P_u * (P_u1 / A_g)",
    OWN_FORCE,
    note="The factor at buckling times the section's own stress, as in flexure.",
)

FORCES = [{"F": "P", "kind": "compression", "tie": "F_ea"}, {"F": "T", "kind": "tension", "tie": "T_u1"}]
STRENGTH.quantity("u_{F}1", NUMBER, "Axial {kind} over the section's nominal strength", each=FORCES)
STRENGTH.quantity("u_{F}", NUMBER, "Largest nominal ratio in axial {kind}", each=FORCES)
STRENGTH.quantity("{F}_r", FORCE, "Required {kind} at the governing section", each=FORCES)
STRENGTH.rule("u_{F}1 = {F}_u1 / {F}_n1", OWN_FORCE, each=FORCES)
STRENGTH.rule("u_{F} = largest(u_{F}1, where={F}_u1 > 0, tie={tie})", OWN_FORCE, each=FORCES)
STRENGTH.rule("{F}_n = at({F}_n1, u_{F})", OWN_FORCE, each=FORCES)
STRENGTH.rule("{F}_r = at({F}_u1, u_{F})", OWN_FORCE, each=FORCES)

RATIO = Topic("varying-force", "Verdict", replaces=[INTERACTION], when="by_section")
RATIO.rule("axial_ratio = P_r / P_c", AISC.at("H1"), when="P_u > 0 and T_u <= 0", case="compression")
RATIO.rule("axial_ratio = T_r / T_c", AISC.at("H1"), when="P_u <= 0 and T_u > 0", case="tension")
RATIO.rule("axial_ratio = max(P_r / P_c, T_r / T_c)", AISC.at("H1"), when="P_u > 0 and T_u > 0", case="both")

CHOICE.declare(COMPRESSED("P_r / P_c", where="by_section"), STRETCHED("T_r / T_c", where="by_section"))
