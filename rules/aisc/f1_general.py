"""F1: the resistance and safety factors, and the moment gradient factor."""

from haunch.engine.quantity import FLAG, INERTIA, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.verdict.flexure import CFY, FLB, LTB, TFY
from haunch.rules.vocabulary.sources import AISC

from .f13_proportions import PROPORTIONS

FACTORS = Topic("aisc-factors", "Verdict")
FACTORS.quantity("Omega_b", NUMBER, "Safety factor for flexure")
FACTORS.rule("phi_b = 0.9", AISC.at("F1"))
FACTORS.rule("Omega_b = 1.67", AISC.at("F1"))
FACTORS.rule("M_c = phi_b * M_n", AISC.at("F1"), when="not asd", case="LRFD")
FACTORS.rule("M_c = M_n / Omega_b", AISC.at("F1"), when="asd", case="ASD")
FACTORS.declare(
    CFY("M_u / (M_cfy / Omega_b)", "M_cfy", where="asd"),
    LTB("M_u / (M_ltb / Omega_b)", "M_ltb", where="asd"),
    FLB("M_u / (M_flb / Omega_b)", "M_flb", where="asd"),
    TFY("M_u / (M_tfy / Omega_b)", "M_tfy", where="asd"),
)

RATIO = Topic("aisc-ratio", "Verdict")
RATIO.rule("bending_ratio = flexure_ratio / phi_b", AISC.at("F1"), when="not asd", case="LRFD", limits=PROPORTIONS)
RATIO.rule("bending_ratio = Omega_b * flexure_ratio", AISC.at("F1"), when="asd", case="ASD", limits=PROPORTIONS)

PRISMATIC = Limit(
    "prismatic",
    "prismatic",
    "A prismatic length",
    AISC.at("F2 to F5"),
    broken="the length is tapered or stepped; the Specification covers only prismatic lengths",
    cure="Use dg25",
)
PRISMATIC_RATIO = Topic("aisc360-16", "Verdict")
PRISMATIC_RATIO.repeat(RATIO, limits=[PRISMATIC])

GRADIENT = Topic("aisc-gradient", "Moment gradient")
COMMENTARY = AISC.at("Commentary Eq. C-F1-3")

GRADIENT.quantity("C_b1", NUMBER, "Moment gradient factor from the quarter-point moments")
GRADIENT.rule("C_b1 = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)", AISC.eq("F1-1"))

GRADIENT.quantity("symmetric_length", FLAG, "Every section is doubly symmetric")
GRADIENT.quantity("I_y_top", INERTIA, "I_y of the flange on the side from which the transverse load comes")
GRADIENT.quantity("I_y_least", INERTIA, "I_y of the section")
GRADIENT.quantity("R_m", NUMBER, "Monosymmetry factor in reverse curvature")
GRADIENT.rule("symmetric_length = everywhere(symmetric, tie=f_bu)", AISC.at("F1"))
GRADIENT.rule(
    "I_y_top = smallest(I_yc, where=load_side)",
    COMMENTARY,
    note="The top flange under downward load and the bottom under upward; with no load, or both, the smaller.",
)
GRADIENT.rule("I_y_least = at(I_y, I_y_top)", COMMENTARY)
GRADIENT.rule("R_m = 0.5 + 2 * (I_y_top / I_y_least)**2", COMMENTARY)

C_B = Topic("aisc-cb", "Moment gradient")
C_B.rule(
    "C_b_f = C_b1",
    AISC.eq("F1-1"),
    when="not cantilever and (inflections == 0 or symmetric_length)",
    case="usual",
    was="C_b",
)
C_B.rule("C_b_f = 1", AISC.at("F1"), when="cantilever", case="cantilever", was="C_b")
C_B.rule(
    "C_b_f = min(C_b1 * min(R_m, 1), 3)",
    COMMENTARY,
    when="not cantilever and inflections > 0 and not symmetric_length",
    case="singly symmetric, reverse curvature",
    note="R_m is only allowed to lower C_b. Above 1 it would nearly double C_b for the slightest end moment, "
    "and pass beams that buckle elastically.",
    was="C_b",
)
