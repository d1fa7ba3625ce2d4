"""A6.1 to A6.4: the strength of a cross-section with a compact or noncompact web."""

from haunch.engine.quantity import FLAG, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO

ROUTE = Topic("route-2017", "Section strength")
NONSLENDER_STRENGTH = Topic("aashto", "Section strength")

# A6.1
NONSLENDER_STRENGTH.quantity("F_A6", STRESS, "Highest grade for Appendix A6")
NONSLENDER_STRENGTH.rule("F_A6 = 70 * ksi", AASHTO.at("A6.1"), when="not si", case="US")
NONSLENDER_STRENGTH.rule("F_A6 = 485 * MPa", AASHTO.at("A6.1"), when="si", case="SI")
ROUTE.quantity("a6_section", FLAG, "The section qualifies for Appendix A6")
ROUTE.rule(
    "a6_section = max(F_yc, F_yt, F_yw) <= F_A6 and lambda_w <= lambda_rw and I_yc / I_yt >= 0.3 and abs(skew) <= 20",
    AASHTO.at("A6.1"),
)
ROUTE.rule(
    "appendix_a6 = everywhere(a6_section, among=inside, tie=f_bu)",
    AASHTO.at("A6.1"),
    note="Appendix A6 is used wherever the whole length qualifies. The bridge is taken to be straight.",
)

# A6.2, web plastification, to the compression flange and to the tension flange
FLANGES = [{"f": "c", "number": "A6.2.2-4"}, {"f": "t", "number": "A6.2.2-5"}]
NONSLENDER_STRENGTH.quantity("lambda_pw_Dcp", NUMBER, "Compact limit of the web, on 2D_cp/t_w")
NONSLENDER_STRENGTH.rule(
    "lambda_pw_Dcp = min(sqrt(E / F_yc) / (0.54 * (M_p / (R_h * min(M_yc, M_yt))) - 0.09)**2,"
    " lambda_rw * (D_cp / D_c))",
    AASHTO.eq("A6.2.1-2"),
)
NONSLENDER_STRENGTH.rule(
    "R_p{f} = M_p / M_y{f}", AASHTO.at("A6.2.1"), when="lambda_w <= lambda_pw", case="compact", each=FLANGES
)
NONSLENDER_STRENGTH.rule(
    "R_p{f} = min(1 - (1 - R_h * M_y{f} / M_p) * ((lambda_w - lambda_pw) / (lambda_rw - lambda_pw)), 1)"
    " * (M_p / M_y{f})",
    AASHTO.eq("{number}"),
    when="lambda_w > lambda_pw",
    case="noncompact",
    each=FLANGES,
)
NONSLENDER_STRENGTH.rule(
    "lambda_pw = min(lambda_pw_Dcp * (D_c / D_cp), lambda_rw)",
    AASHTO.eq("A6.2.2-6"),
    when="D_cp > 0 and D_c > 0",
    case="usual",
)
NONSLENDER_STRENGTH.rule(
    "lambda_pw = lambda_rw", AASHTO.at("A6.2.1"), when="D_cp <= 0 or D_c <= 0", case="web all in tension"
)

# A6.3.2, local buckling of the compression flange
A6_3_2 = AASHTO.at("A6.3.2")
NONSLENDER_STRENGTH.rule("M_cfy = R_pc * M_yc", A6_3_2, when="appendix_a6", case="A6")
NONSLENDER_STRENGTH.rule(
    "M_flb = M_cfy - (M_cfy - F_yrf * S_xc) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))",
    A6_3_2,
    when="lambda_f > lambda_pf and appendix_a6",
    case="noncompact flange, A6",
)
NONSLENDER_STRENGTH.rule("lambda_rf = 0.95 * sqrt(k_c * E / F_yrf)", A6_3_2, when="appendix_a6", case="A6")
NONSLENDER_STRENGTH.rule(
    "F_yrf = max(min(0.7 * F_yc, R_h * F_yt * (S_xt / S_xc), F_yw), 0.5 * F_yc)", A6_3_2, when="appendix_a6", case="A6"
)

# A6.4, the tension flange
NONSLENDER_STRENGTH.rule("M_tfy = R_pt * M_yt", AASHTO.eq("A6.4-1"), when="appendix_a6", case="A6")
