"""E3 and E4: the elastic buckling stresses of a prismatic column."""

from haunch.engine.quantity import LENGTH, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DEFINITION, MECHANICS

ELASTIC_COLUMN = Topic("column", "Elastic buckling under axial force")

# E3, flexural buckling
AXES = [{"axis": "x", "plane": "in the plane of the web"}, {"axis": "y", "plane": "out of plane"}]
ELASTIC_COLUMN.quantity("r_x", LENGTH, "Radius of gyration, major axis")
ELASTIC_COLUMN.quantity("F_e{axis}", STRESS, "Elastic flexural buckling stress {plane}", each=AXES)
ELASTIC_COLUMN.rule("r_x = sqrt(I_x / A_g)", MECHANICS)
ELASTIC_COLUMN.rule("F_e{axis} = pi**2 * E / (L_{axis} / r_{axis})**2", AISC.eq("E3-4"), each=AXES)

# E4, torsional and flexural-torsional buckling
ELASTIC_COLUMN.quantity("F_eyz", STRESS, "Lowest elastic buckling stress out of plane")
ELASTIC_COLUMN.rule("F_eyz = min(F_ey, F_ez)", AISC.at("E3 and E4"), when="symmetric", case="doubly symmetric")
ELASTIC_COLUMN.rule(
    "F_eyz = (F_ey + F_ez) / (2 * H) * (1 - sqrt(1 - 4 * F_ey * F_ez * H / (F_ey + F_ez)**2))",
    AISC.eq("E4-3"),
    when="not symmetric",
    case="singly symmetric",
)

ELASTIC_COLUMN.quantity("F_ez", STRESS, "Elastic torsional buckling stress")
ELASTIC_COLUMN.quantity("H", NUMBER, "Flexural constant")
ELASTIC_COLUMN.quantity("r_o", LENGTH, "Polar radius of gyration about the shear centre")
ELASTIC_COLUMN.quantity("L_ez", LENGTH, "Length over which the section twists freely")
ELASTIC_COLUMN.rule("L_ez = L_z", DEFINITION, when="not (flange_braced and L_y > 0 and not symmetric)")
ELASTIC_COLUMN.rule(
    "L_ez = min(L_y, L_z)",
    MECHANICS,
    when="flange_braced and L_y > 0 and not symmetric",
    case="one flange braced",
    note="Over the whole bay the section can twist only about its braced flange, which P_eCAT covers.",
)
ELASTIC_COLUMN.rule("F_ez = (pi**2 * E * C_w / L_ez**2 + G * J) / (A_g * r_o**2)", AISC.at("Eqs. E4-2 and E4-7"))
ELASTIC_COLUMN.rule("H = 1 - y_o**2 / r_o**2", AISC.eq("E4-8"))
ELASTIC_COLUMN.rule("r_o = sqrt(y_o**2 + (I_x + I_y) / A_g)", AISC.eq("E4-9"))
