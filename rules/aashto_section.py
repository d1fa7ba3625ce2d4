"""AASHTO (2017), 6.10 and Appendix A6: the strength of the cross-section."""

from haunch.engine.quantity import AREA, FLAG, LENGTH, MODULUS, NUMBER, STRESS
from haunch.engine.rule import Limit

from . import aisc_section as aisc
from .sources import AASHTO, quantity, topic

quantity("appendix_a6", FLAG, "The length is checked by Appendix A6, as nonslender")
quantity("hybrid", FLAG, "The web is weaker than a flange")
quantity("compression_side", FLAG, "D_n lies on the compression side")
quantity("D_n", LENGTH, "Larger distance from the neutral axis to a flange's inner face")
quantity("A_fn", AREA, "Area of the flange on that side")
quantity("S_xn", MODULUS, "Section modulus to that flange")
quantity("f_n", STRESS, "Stress in that flange when a flange first yields")
quantity("beta_h", NUMBER, "Web-to-flange area ratio β of the hybrid factor")
quantity("rho_h", NUMBER, "Yield ratio ρ of the hybrid factor")
quantity("R_h", NUMBER, "Hybrid factor")
quantity("R_b", NUMBER, "Web load-shedding factor")
quantity("lambda_pw_Dcp", NUMBER, "Compact limit of the web, on 2D_cp/t_w")
quantity("F_yrf", STRESS, "Stress F_yr of the 2017 edition")

AASHTO_SECTION = topic("aashto", "Section strength")
rule, restate = AASHTO_SECTION.rule, AASHTO_SECTION.restate
_HYBRID = AASHTO.at("6.10.1.10.1")
_A6, _NOT_A6 = "appendix_a6", "not appendix_a6"

rule("hybrid = F_yw < max(F_yc, F_yt)", _HYBRID)
rule("D_n = max(D_c, h - D_c)", _HYBRID)
rule("compression_side = D_c > h / 2 or (D_c == h / 2 and M_yc <= M_yt)", _HYBRID)
for _flange, _when in (("c", "compression_side"), ("t", "not compression_side")):
    _case = "compression side" if _flange == "c" else "tension side"
    rule(f"A_fn = A_f{_flange}", _HYBRID, when=_when, case=_case)
    rule(f"S_xn = S_x{_flange}", _HYBRID, when=_when, case=_case)
rule("f_n = min(M_yc, M_yt) / S_xn", _HYBRID)
rule("beta_h = 2 * D_n * t_w / A_fn", _HYBRID)
rule("rho_h = min(F_yw / f_n, 1)", _HYBRID)
rule("R_h = 1", _HYBRID, when="not hybrid", case="homogeneous")
rule(
    "R_h = (12 + beta_h * (3 * rho_h - rho_h**3)) / (12 + 2 * beta_h)",
    AASHTO.eq("6.10.1.10.1-1"),
    when="hybrid",
    case="hybrid",
)
restate(aisc.NONCOMPACT_WEB, {"F_y": "F_yc"}, cite=AASHTO.at("6.10.1.10.2"))
rule("R_b = min(1 - a_w / (1200 + 300 * a_w) * (lambda_w - lambda_rw), 1)", AASHTO.eq("6.10.1.10.2-3"))

rule(
    "lambda_pw_Dcp = min(sqrt(E / F_yc) / (0.54 * (M_p / (R_h * min(M_yc, M_yt))) - 0.09)**2,"
    " lambda_rw * (D_cp / D_c))",
    AASHTO.eq("A6.2.1-2"),
)
rule(
    "lambda_pw = min(lambda_pw_Dcp * (D_c / D_cp), lambda_rw)",
    AASHTO.eq("A6.2.2-6"),
    when="D_cp > 0 and D_c > 0",
    case="usual",
)
restate(aisc.ALL_IN_TENSION, cite=AASHTO.at("A6.2.1"), when="D_cp <= 0 or D_c <= 0")
_COMPACT = restate(aisc.PLASTIFICATION[0], {"M_pc": "M_p"}, cite=AASHTO.at("A6.2.1"), when="lambda_w <= lambda_pw")
_NONCOMPACT = rule(
    "R_pc = min(1 - (1 - R_h * M_yc / M_p) * ((lambda_w - lambda_pw) / (lambda_rw - lambda_pw)), 1) * (M_p / M_yc)",
    AASHTO.eq("A6.2.2-4"),
    when="lambda_w > lambda_pw",
    case="noncompact",
)
restate(_COMPACT, {"R_pc": "R_pt", "M_yc": "M_yt"})
restate(_NONCOMPACT, {"R_pc": "R_pt", "M_yc": "M_yt"}, cite=AASHTO.eq("A6.2.2-5"))

rule("M_cfy = R_b * R_h * F_yc * S_xc", AASHTO.eq("6.10.8.2.2-1"), when=_NOT_A6, case="6.10.8")
restate(aisc.PLASTIFIED, cite=AASHTO.at("A6.3.2"), when=_A6, case="A6")
rule("F_yrf = max(min(0.7 * F_yc, F_yw), 0.5 * F_yc)", AASHTO.at("6.10.8.2.2"), when=_NOT_A6, case="6.10.8")
rule(
    "F_yrf = max(min(0.7 * F_yc, R_h * F_yt * (S_xt / S_xc), F_yw), 0.5 * F_yc)",
    AASHTO.at("A6.3.2"),
    when=_A6,
    case="A6",
)
restate(aisc.COMPACT_FLANGE, {"F_y": "F_yc"}, cite=AASHTO.eq("6.10.8.2.2-4"))
rule("lambda_rf = 0.56 * sqrt(E / F_yrf)", AASHTO.eq("6.10.8.2.2-5"), when=_NOT_A6, case="6.10.8")
restate(aisc.WELDED_FLANGE, {"F_Lf": "F_yrf"}, cite=AASHTO.at("A6.3.2"), when=_A6, case="A6")
restate(aisc.NO_FLB, cite=AASHTO.at("6.10.8.2.2 and A6.3.2"))
rule(
    "M_flb = M_cfy * (1 - (1 - F_yrf / (R_h * F_yc)) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf)))",
    AASHTO.eq("6.10.8.2.2-2"),
    when=f"lambda_f > lambda_pf and {_NOT_A6}",
    case="noncompact flange, 6.10.8",
)
restate(
    aisc.FLB_LINE,
    {"F_Lf": "F_yrf"},
    cite=AASHTO.at("A6.3.2"),
    when=f"lambda_f > lambda_pf and {_A6}",
    case="noncompact flange, A6",
)
rule("M_tfy = R_h * F_yt * S_xt", AASHTO.eq("6.10.8.3-1"), when=_NOT_A6, case="6.10.8")
restate(aisc.TENSION_FLANGE, cite=AASHTO.eq("A6.4-1"), when=_A6, case="A6")
restate(aisc.THREE_STATES, when="", case="")

_SHAPE = AASHTO.at("6.10.2")
PROPORTIONS = [
    Limit("aashto-web", "h / t_w <= 150", "Web slenderness at most 150", _SHAPE),
    Limit("aashto-flange", "max(lambda_f, b_ft / (2 * t_ft)) <= 12", "Flange slenderness at most 12", _SHAPE),
    Limit(
        "aashto-flange-width", "min(b_fc, b_ft) >= h / 6", "Flanges at least a sixth of the web's depth wide", _SHAPE
    ),
    Limit(
        "aashto-flange-thickness",
        "min(t_fc, t_ft) >= 1.1 * t_w",
        "Flanges at least 1.1 times as thick as the web",
        _SHAPE,
    ),
    Limit("aashto-flange-least", "I_yc / I_yt >= 0.1", "Ratio of the flanges' I_y at least 0.1", _SHAPE),
    Limit("aashto-flange-most", "I_yc / I_yt <= 10", "Ratio of the flanges' I_y at most 10", _SHAPE),
]
