"""From the buckling loads of the sections, and the analyses, to the buckling load of a nonprismatic column."""

from haunch.engine.quantity import FLAG, FORCE, INERTIA, MOMENT, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import ANALYSIS, DEFINITION, HAUNCH, MECHANICS, TOGAY_WHITE

from .section import SECTION

COLUMN = Topic("column", "Elastic buckling under axial force")
SMALLEST = HAUNCH.at("the smallest elastic load over the sections")
SECOND_ORDER = "The forces are taken to include second-order effects, but for any P-delta that Haunch adds."

# In plane
COLUMN.quantity("P_ex1", FORCE, "In-plane buckling load of a prismatic member of this section")
COLUMN.quantity("in_plane_given", FLAG, "The in-plane buckling of each section is the user's own", steers=True)
COLUMN.quantity("I_x_eq", INERTIA, "I_x of the prismatic member that buckles in plane at the same load")
COLUMN.quantity("P_ex", FORCE, "Elastic buckling load in plane")
COLUMN.rule("P_ex1 = F_ex * A_g", MECHANICS)
COLUMN.rule("in_plane_given = given(r_x, F_ex, P_ex1)", DEFINITION)
COLUMN.rule("P_ex = smallest(P_ex1, among=h > 0)", SMALLEST, when="uniform_member or in_plane_given", note=SECOND_ORDER)
COLUMN.rule(
    "I_x_eq = solve(in_plane_inertia, L_x)",
    ANALYSIS,
    when="P_u > 0 and not uniform_member",
    note="The whole member between pins, under a constant force. If L_x is shorter, its weakest stretch that long.",
)
COLUMN.rule(
    "P_ex = pi**2 * E * I_x_eq / L_x**2",
    MECHANICS,
    when="not uniform_member and not in_plane_given",
    case="nonprismatic",
    note=SECOND_ORDER,
)

# Out of plane, by hand
COLUMN.quantity("P_eyz1", FORCE, "Out-of-plane buckling load of a prismatic length of this section")
COLUMN.quantity("P_eyz", FORCE, "Elastic flexural, torsional or flexural-torsional buckling load out of plane")
COLUMN.quantity("P_eo", FORCE, "Elastic buckling load out of plane")
COLUMN.rule("P_eyz1 = F_eyz * A_g", MECHANICS)
COLUMN.rule("P_eyz = smallest(P_eyz1, among=in_bay)", SMALLEST)
COLUMN.rule("P_eo = P_eyz", DEFINITION, when="not flange_braced", case="free")
COLUMN.rule("P_eo = min(P_eyz, P_eCAT)", DEFINITION, when="flange_braced and L_y > 0", case="one flange braced")
COLUMN.rule("P_eo = P_eCAT", DEFINITION, when="flange_braced and L_y <= 0", case="one flange braced continuously")

# Out of plane, by analysis. A batch runs it only where a quick test leaves a doubt.
COLUMN.quantity("P_e_floor", FORCE, "Least load by analysis with which the manual load stands", steers=True)
COLUMN.quantity("axial_screened", FLAG, "A quick analysis shows that the load is well above that", steers=True)
COLUMN.quantity("axial_analysed", FLAG, "The axial buckling analysis is run", steers=True)
COLUMN.rule("P_e_floor = P_eo / q_max", DEFINITION)
COLUMN.rule("axial_screened = solve(compression_above, P_e_floor)", DEFINITION, when="P_u > 0 and not compare")
COLUMN.rule("axial_analysed = P_u > 0 and not both_held and (compare or not axial_screened)", DEFINITION)

COLUMN.quantity("P_e_change", NUMBER, "Relative change of the axial analysis on halving the elements")
COLUMN.quantity("P_e_eigenvalue", FORCE, "Out-of-plane buckling load by eigenvalue analysis")
COLUMN.rule("P_e_change = solve(compression_change)", ANALYSIS, when="axial_analysed")
COLUMN.rule(
    "P_e_eigenvalue = solve(compression_factor)",
    ANALYSIS,
    when="axial_analysed",
    note="The force follows the centroid, and St Venant torsion is counted, as in E4.",
    limits=[
        Limit(
            "axial-convergence",
            "P_e_change <= 0.005",
            "The axial analysis has converged to 0.5%",
            ANALYSIS,
            broken="the buckling load still moved by {100 * P_e_change}% on the finest mesh",
        )
    ],
)

COLUMN.quantity("P_e", FORCE, "Elastic buckling load")
COLUMN.rule(
    "P_e = min(P_ex, P_eo)",
    DEFINITION,
    when="not both_held and not (axial_analysed and P_eo / P_e_eigenvalue > q_max)",
    case="manual",
)
COLUMN.rule("P_e = P_ex", DEFINITION, when="both_held", case="both flanges braced continuously")
COLUMN.rule(
    "P_e = min(P_ex, P_e_eigenvalue)",
    DEFINITION,
    when="axial_analysed and P_eo / P_e_eigenvalue > q_max",
    case="analysis",
    note="A strong taper or kink can buckle well below the weakest of its sections. Where the manual load is more "
    "than 7% above the analysis, the analysis is used.",
)

# Local buckling shifts the centroid of a singly symmetric section, and so adds a moment.
CENTROID_SHIFT = Topic("compression", "Axial strength")
EFFECTIVE_AREAS = {"A_g": "A_e", "A_fc": "A_e_fc", "A_w": "A_e_w", "A_ft": "A_e_ft"}
CENTROID_SHIFT.rework([SECTION], ["y_c"], EFFECTIVE_AREAS, suffix="a", of="effective area")
CENTROID_SHIFT.quantity(
    "M_shift1", MOMENT, "Moment from the shift of the effective centroid at the section", signed=True
)
CENTROID_SHIFT.quantity(
    "M_shift", MOMENT, "Moment from the shift of the effective centroid; positive compresses the top", signed=True
)
CENTROID_SHIFT.rule("M_shift1 = side * P_u * (y_ca - y_c)", TOGAY_WHITE.section("6.2"), basis="reconstructed")
CENTROID_SHIFT.rule("M_shift = at(M_shift1, P_n)", TOGAY_WHITE.section("6.2"), basis="reconstructed")
