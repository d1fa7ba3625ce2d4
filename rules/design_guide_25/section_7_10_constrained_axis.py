"""2nd edition, §7.10: torsional buckling of a column about its braced flange."""

from haunch.engine.quantity import FORCE, LENGTH, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DG25

CONSTRAINED_AXIS = Topic("column", "Elastic buckling under axial force")

CONSTRAINED_AXIS.quantity("a_s", LENGTH, "Shear centre, from the outer face of the braced flange")
CONSTRAINED_AXIS.quantity("P_eCAT1", FORCE, "Constrained-axis buckling load of a prismatic length of this section")
CONSTRAINED_AXIS.rule("a_s = t_fc / 2 + h_o * I_yt / I_y", DG25.section("7.10"))
CONSTRAINED_AXIS.rule(
    "P_eCAT1 = (pi**2 * E * (C_w + I_y * a_s**2) / L_z**2 + G * J) / (r_x**2 + r_y**2 + y_c**2)",
    DG25.eq("5-10"),
    note="The section is seen from its braced flange, so that y_c is the Guide's a_c.",
)

CONSTRAINED_AXIS.quantity("P_eCAT", FORCE, "Elastic constrained-axis torsional buckling load")
CONSTRAINED_AXIS.quantity("gamma_eCAT", NUMBER, "Elastic load ratio for constrained-axis buckling")
CONSTRAINED_AXIS.rule("P_eCAT = smallest(P_eCAT1, among=in_bay and braced)", DG25.section("7.10"))
CONSTRAINED_AXIS.rule("gamma_eCAT = P_eCAT / P_u", DG25.section("7.10"))
