"""F6: flexure about the minor axis."""

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import MODULUS, MOMENT, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DEFINITION, MECHANICS

MINOR_AXIS = Topic("aisc-minor", "Minor-axis strength")
TABLE = AISC.at("Table B4.1b")

MINOR_AXIS.quantity("Z_y", MODULUS, "Plastic section modulus, minor axis")
MINOR_AXIS.quantity("S_y", MODULUS, "Elastic section modulus, minor axis")
MINOR_AXIS.rule("Z_y = (t_fc * b_fc**2 + t_ft * b_ft**2 + h * t_w**2) / 4", MECHANICS)
MINOR_AXIS.rule("S_y = I_y / (max(b_fc, b_ft) / 2)", MECHANICS)

# F6.1, yielding
MINOR_AXIS.quantity("M_py", MOMENT, "Plastic moment, minor axis")
MINOR_AXIS.quantity("M_ny", MOMENT, "Nominal flexural strength, minor axis")
MINOR_AXIS.rule("M_py = min(F_y * Z_y, 1.6 * F_y * S_y)", AISC.eq("F6-1"))
MINOR_AXIS.rule("M_ny = M_py", AISC.eq("F6-1"), when="lambda_fy <= lambda_pf", case="compact flanges")

# F6.2, flange local buckling
MINOR_AXIS.rule(
    "M_ny = M_py - (M_py - 0.7 * F_y * S_y) * ((lambda_fy - lambda_pf) / (lambda_rfy - lambda_pf))",
    AISC.eq("F6-2"),
    when="lambda_fy > lambda_pf and lambda_fy <= lambda_rfy",
    case="noncompact flange",
)
MINOR_AXIS.rule("M_ny = F_cry * S_y", AISC.eq("F6-3"), when="lambda_fy > lambda_rfy", case="slender flange")
MINOR_AXIS.quantity("F_cry", STRESS, "Local buckling stress of the flange, minor axis")
MINOR_AXIS.rule("F_cry = 0.69 * E / lambda_fy**2", AISC.eq("F6-4"))

MINOR_AXIS.quantity("lambda_fy", NUMBER, "Slenderness of the more slender flange")
MINOR_AXIS.quantity("lambda_rfy", NUMBER, "Noncompact limit of a flange, minor axis")
MINOR_AXIS.rule("lambda_fy = max(lambda_f, b_ft / (2 * t_ft))", TABLE)
MINOR_AXIS.rule("lambda_rfy = sqrt(E / F_y)", TABLE)

# F1
MINOR_AXIS.quantity("M_cy", MOMENT, "Available flexural strength, minor axis")
MINOR_AXIS.rule("M_cy = phi_b * M_ny", AISC.at("F1"), when="not asd", case="LRFD")
MINOR_AXIS.rule("M_cy = M_ny / Omega_b", AISC.at("F1"), when="asd", case="ASD")

MINOR_AXIS.quantity("u_y", NUMBER, "Minor-axis moment over its available strength")
MINOR_AXIS.quantity("minor_ratio", NUMBER, "Design ratio in minor-axis flexure")
MINOR_AXIS.rule("u_y = M_uy / M_cy", DEFINITION)
MINOR_AXIS.rule("minor_ratio = largest(u_y, tie=M_uy)", DEFINITION)
MINOR_AXIS.declare(
    LimitState(
        "minor-axis-flexure",
        "minor-axis flexure",
        "u_y",
        "M_ny",
        ratio="minor_ratio",
        when="bent_y and not own_interaction",
        at="minor_ratio",
    )
)
