"""AISC 360-16, F1 to F5: lateral-torsional buckling of a prismatic length."""

from haunch.engine.quantity import FLAG, INERTIA, LENGTH, NUMBER, STRESS
from haunch.engine.rule import Limit

from . import aisc_section as aisc_section
from .slein_white_estimate import ELASTIC_STRESS, FULL_TORSION, NO_TORSION, SLENDER, TORSION_PARAMETER
from .slein_white_strength import ELASTIC_LENGTH, PLACE_BY_LENGTH
from .sources import AISC, DEFINITION, HAUNCH, quantity, topic

quantity("C_b1", NUMBER, "Moment gradient factor from the quarter-point moments")
quantity("I_y_top", INERTIA, "I_y of the flange on the side from which the transverse load comes")
quantity("I_y_least", INERTIA, "I_y of the section")
quantity("R_m", NUMBER, "Monosymmetry factor in reverse curvature")
quantity("r_ts", LENGTH, "Effective radius of gyration")
quantity("F_cr", STRESS, "Elastic lateral-torsional buckling stress")
quantity("symmetric_length", FLAG, "Every section is doubly symmetric")

AISC_GRADIENT = topic("aisc-gradient", "Moment gradient")
rule = AISC_GRADIENT.rule
_COMMENTARY = AISC.at("Commentary Eq. C-F1-3")

QUARTER_POINT = rule("C_b1 = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)", AISC.eq("F1-1"))
rule("symmetric_length = everywhere(symmetric, tie=f_bu)", AISC.at("F1"))
rule(
    "I_y_top = smallest(I_yc, where=load_side)",
    _COMMENTARY,
    note="The top flange under downward load and the bottom under upward; with no load, or both, the smaller.",
)
rule("I_y_least = at(I_y, I_y_top)", _COMMENTARY)
rule("R_m = 0.5 + 2 * (I_y_top / I_y_least)**2", _COMMENTARY)

GRADIENT_FACTOR = topic("aisc-cb", "Moment gradient")
GRADIENT_FACTOR.rule("C_b = C_b1", AISC.eq("F1-1"), when="inflections == 0 or symmetric_length", case="usual")
GRADIENT_FACTOR.rule(
    "C_b = min(C_b1 * min(R_m, 1), 3)",
    _COMMENTARY,
    when="inflections > 0 and not symmetric_length",
    case="singly symmetric, reverse curvature",
    note="R_m is only allowed to lower C_b. Above 1 it would nearly double C_b for the slightest end moment, "
    "and pass beams that buckle elastically.",
)

AISC_LENGTHS = topic("aisc-lengths", "Lateral-torsional buckling strength")
rule, restate = AISC_LENGTHS.rule, AISC_LENGTHS.restate
_F2, _F4, _F5 = "compact_symmetric", "not slender_web and not compact_symmetric", "slender_web"

restate(SLENDER, {"F_yc": "F_y"}, cite=AISC.at("F4 and F5"))
restate(NO_TORSION, cite=AISC.at("F4 and F5"), when="slender")
restate(FULL_TORSION, cite=AISC.at("F2 and F4"), when="not slender")
restate(TORSION_PARAMETER, cite=AISC.at("Eqs. F2-4 and F4-5"))
rule("r_ts = sqrt(sqrt(I_y * C_w) / S_xc)", AISC.eq("F2-7"))
RADIUS = rule("r_t = b_fc / sqrt(12 * (1 + a_w / 6))", AISC.eq("F4-11"))
rule("L_p = 1.76 * r_y * sqrt(E / F_y)", AISC.eq("F2-5"), when=_F2, case="F2")
rule("L_p = 1.1 * r_t * sqrt(E / F_y)", AISC.eq("F4-7"), when=f"not {_F2}", case="F4 and F5")
rule("F_L = F_Lf", AISC.at("Eqs. F2-6, F4-6 and F5-5"))
TORSIONAL_LENGTH = rule(
    "L_r = 1.95 * r_t * (E / F_L) * sqrt(j + sqrt(j**2 + 6.76 * (F_L / E)**2))", AISC.eq("F4-8"), when=_F4, case="F4"
)
restate(TORSIONAL_LENGTH, {"r_t": "r_ts"}, cite=AISC.eq("F2-6"), when=_F2, case="F2")
restate(ELASTIC_LENGTH, {"r_t_eq": "r_t", "F_yr": "F_L"}, cite=AISC.eq("F5-5"), when=_F5, case="F5")
restate(PLACE_BY_LENGTH, cite=AISC.at("Eqs. F2-2, F4-2 and F5-3"))

AISC_LTB = topic("aisc-ltb", "Lateral-torsional buckling strength")
rule, restate = AISC_LTB.rule, AISC_LTB.restate
PLATEAU, INELASTIC, ELASTIC = "L_b <= L_p", "L_b > L_p and L_b <= L_r", "L_b > L_p and L_b > L_r"

restate(ELASTIC_STRESS, {"r_t": "r_ts"}, cite=AISC.eq("F2-4"), when=_F2, case="F2")
restate(ELASTIC_STRESS, cite=AISC.at("Eqs. F4-5 and F5-4"), when=f"not {_F2}", case="F4 and F5")
CRITICAL_STRESS = rule("F_cr = C_b * F_e1", AISC.at("Eqs. F2-4, F4-5 and F5-4"))

quantity("gradient_given", FLAG, "The moment gradient factor is the user's own")
quantity("k_needed", NUMBER, "Elastic buckling stress that the strength relies on, over the flange stress")
quantity("gamma_e_needed", NUMBER, "Least γe with which the strength stands")

_NO_HEIGHT = HAUNCH.at("the method has no load-height term")
LOAD_HEIGHT = Limit(
    "load-height",
    "gamma_e_fork >= gamma_e_needed",
    "No transverse load above mid-depth, unless the analysis shows that it cannot matter",
    _NO_HEIGHT,
    "e_load > 0 and not gradient_given",
    broken="a load acts {e_load} from mid-depth, where it helps buckling. The analysis gives γe = {gamma_e_fork}, "
    "and this strength needs {gamma_e_needed}. Use a path that takes γe from the analysis",
)
rule("gradient_given = given(C_b1, C_b, F_cr)", DEFINITION)
RELIED_ON = rule(
    "k_needed = min(F_cr, F_e1 * (L_b / L_p)**2) / f_bu",
    _NO_HEIGHT,
    note="The strength stands if the analysis reaches the method's own elastic stress, or that at L_p.",
)
NEEDED = rule("gamma_e_needed = smallest(k_needed, where=M_u > 0)", _NO_HEIGHT)
NO_LTB = rule("M_ltb = M_cfy", AISC.at("F2, F4 and F5"), when=PLATEAU, case="plateau")
LTB_LINE = rule(
    "M_ltb = min(C_b * (M_cfy - (M_cfy - F_L * S_xc) * xi), M_cfy)",
    AISC.at("Eqs. F2-2 and F4-2"),
    when=f"{INELASTIC} and not slender_web",
    case="inelastic",
    limits=[LOAD_HEIGHT],
)
rule(
    "M_ltb = R_pg * min(C_b * (F_y - 0.3 * F_y * xi), F_y) * S_xc",
    AISC.at("Eqs. F5-2 and F5-3"),
    when=f"{INELASTIC} and slender_web",
    case="inelastic, slender web",
    limits=[LOAD_HEIGHT],
)
ELASTIC_LTB = rule(
    "M_ltb = min(R_pg * F_cr * S_xc, M_cfy)",
    AISC.at("Eqs. F2-3, F4-3 and F5-2"),
    when=ELASTIC,
    case="elastic",
    limits=[LOAD_HEIGHT],
)
