"""AASHTO (2017), 6.10.8.2.3 and A6.3.3: lateral-torsional buckling."""

from haunch.engine.quantity import AREA, FLAG, LENGTH, MOMENT, NUMBER, STRESS

from . import aisc_ltb as aisc
from .slein_white_estimate import (
    ELASTIC_STRESS,
    FULL_TORSION,
    NO_TORSION,
    PRECISE_RADIUS,
    TORSION_PARAMETER,
    WEB_AREA,
)
from .slein_white_strength import ELASTIC_LENGTH, NONSLENDER, PLACE_BY_LENGTH, SLENDER
from .sources import AASHTO, DEFINITION, MECHANICS, SLEIN_WHITE, quantity, topic

quantity("a6_section", FLAG, "The section qualifies for Appendix A6")

ROUTE_2017 = topic("route-2017", "Section strength")
ROUTE_2017.rule(
    "a6_section = max(F_yc, F_yt, F_yw) <= F_A6 and lambda_w <= lambda_rw and I_yc / I_yt >= 0.3", AASHTO.at("A6.1")
)
ROUTE_2017.rule(
    "appendix_a6 = everywhere(a6_section, among=inside, tie=f_bu)",
    AASHTO.at("A6.1"),
    note="Appendix A6 is used wherever the whole length qualifies. The bridge is taken to be straight.",
)

quantity("k_step_max", NUMBER, "Largest change of a flange's I_y at a step")
quantity("step_ignored", FLAG, "The step near the brace is ignored")
quantity("A_most", AREA, "Gross area of the larger section")
quantity("counted", FLAG, "The section counts for lateral-torsional buckling")
quantity("M_2", MOMENT, "End moment that most compresses this flange", signed=True)
quantity("M_0", MOMENT, "Moment at the other end, positive if it compresses this flange", signed=True)
quantity("M_mid", MOMENT, "Moment at mid-length, positive if it compresses this flange", signed=True)
quantity("M_1", MOMENT, "End moment of the straight diagram that envelops the real one", signed=True)
quantity("M_nc", MOMENT, "Buckling strength of a prismatic length of this section")
quantity("F_nc_min", STRESS, "Smallest buckling strength of this flange in the length")

LTB_2017 = topic("aashto-2017", "Lateral-torsional buckling strength")
rule, restate = LTB_2017.rule, LTB_2017.restate
_LTB, _A6, _BOTH = AASHTO.at("6.10.8.2.3"), AASHTO.at("A6.3.3"), AASHTO.at("6.10.8.2.3 and A6.3.3")
_ENDS = "among=inside and (position == 0 or position == 1), by=side"

rule("k_step_max = largest(k_step, where=step > 0)", _BOTH)
rule(
    "step_ignored = steps == 1 and tapers == 0 and end_smaller and L_end / L_b <= 0.2 and k_step_max <= 2",
    _BOTH,
    note="One step to a smaller section near the brace with the smaller moment is taken not to exist, if each "
    "flange keeps half its I_y. This is as public programs have it for the 10th edition; the 8th's text was not "
    "consulted. The smaller section's own strength is still checked.",
)
rule("A_most = largest(A_g)", DEFINITION)
rule("counted = inside and (not step_ignored or A_g == A_most)", _BOTH)
rule(f"M_2 = largest(M_f, {_ENDS})", _BOTH, note="On a prismatic length, moments stand for the flange stresses.")
rule(f"M_0 = smallest(M_f, {_ENDS})", _BOTH)
rule("M_mid = largest(M_f, among=inside and position == 0.5, by=side)", _BOTH)
rule("M_1 = max(2 * M_mid - M_2, M_0)", _BOTH)
rule(
    "C_b = 1",
    _BOTH,
    when="not (prismatic or step_ignored) or M_2 <= 0 or M_mid > M_2",
    case="nonprismatic, or peak inside",
)
rule(
    "C_b = min(1.75 - 1.05 * (M_1 / M_2) + 0.3 * (M_1 / M_2)**2, 2.3)",
    _BOTH,
    when="(prismatic or step_ignored) and M_2 > 0 and M_mid <= M_2",
    case="gradient",
)
restate(NO_TORSION, cite=_LTB, when=SLENDER, case="6.10.8")
restate(FULL_TORSION, cite=_A6, when=NONSLENDER, case="A6")
restate(TORSION_PARAMETER, cite=_A6)
rule("r_t = b_fc / sqrt(12 * (1 + D_c * t_w / (3 * b_fc * t_fc)))", AASHTO.eq("6.10.8.2.3-9"))
rule("F_yr = F_yrf", _BOTH)
rule("L_p = r_t * sqrt(E / F_yc)", AASHTO.at("Eq. 6.10.8.2.3-4 and A6.3.3"))
restate(ELASTIC_LENGTH, {"r_t_eq": "r_t"}, cite=AASHTO.eq("6.10.8.2.3-5"), case="6.10.8")
restate(aisc.TORSIONAL_LENGTH, {"F_L": "F_yr"}, cite=_A6, when=NONSLENDER, case="A6")
restate(PLACE_BY_LENGTH, cite=_BOTH)
restate(ELASTIC_STRESS, cite=AASHTO.at("Eq. 6.10.8.2.3-8 and A6.3.3"))
restate(aisc.CRITICAL_STRESS, cite=AASHTO.at("Eq. 6.10.8.2.3-8, before R_b, and A6.3.3"))

_NAMES = {"M_ltb": "M_nc", "F_L": "F_yr", "R_pg": "R_b"}
restate(aisc.NO_LTB, _NAMES, cite=AASHTO.at("Eq. 6.10.8.2.3-1 and A6.3.3"))
rule(
    "M_nc = M_cfy * min(C_b * (1 - (1 - F_yr / (R_h * F_yc)) * xi), 1)",
    AASHTO.eq("6.10.8.2.3-2"),
    when=f"{aisc.INELASTIC} and {SLENDER}",
    case="inelastic, 6.10.8",
)
restate(aisc.LTB_LINE, _NAMES, cite=_A6, when=f"{aisc.INELASTIC} and {NONSLENDER}", case="inelastic, A6")
restate(aisc.ELASTIC_LTB, _NAMES, cite=AASHTO.at("Eq. 6.10.8.2.3-3 and A6.3.3"))
rule("gradient_given = 0", DEFINITION)
restate(aisc.RELIED_ON)
restate(aisc.NEEDED)
rule("F_nc = M_nc / S_xc", MECHANICS)
rule("F_nc_min = smallest(F_nc, among=counted, by=side, tie=f_bu)", _BOTH)
rule(
    "M_ltb = F_nc_min * S_xc",
    _BOTH,
    note="The smallest resistance in the length is taken as a flange stress, and applied at every section.",
    limits=[aisc.LOAD_HEIGHT],
)

quantity("r_t_precise", LENGTH, "Radius of gyration, by the precise formula")
quantity("F_e1_precise", STRESS, "Elastic buckling stress with that radius")
quantity("F_e1_min", STRESS, "Smallest elastic buckling stress of this flange in the length")
quantity("k_cr", NUMBER, "Elastic buckling stress over the flange stress")
quantity("gamma_e_2017", NUMBER, "Elastic buckling load ratio that the 2017 method implies")

IMPLIED = topic("implied", "γe, for comparison")
_TABLE = SLEIN_WHITE.at("§2 and Table 3")

IMPLIED.restate(WEB_AREA)
IMPLIED.restate(PRECISE_RADIUS, {"r_t": "r_t_precise"})
IMPLIED.restate(ELASTIC_STRESS, {"r_t": "r_t_precise", "F_e1": "F_e1_precise"})
IMPLIED.rule("F_e1_min = smallest(F_e1_precise, among=counted, by=side)", _TABLE, basis="reconstructed")
IMPLIED.rule("k_cr = C_b * F_e1_min / f_bu", _TABLE, basis="reconstructed")
IMPLIED.rule(
    "gamma_e_2017 = smallest(k_cr, where=M_u > 0)",
    _TABLE,
    basis="reconstructed",
    note="Found as in the paper, with its r_t, so that it compares with the other paths. The strength does not use it.",
)
