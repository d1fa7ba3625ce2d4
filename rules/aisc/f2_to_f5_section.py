"""F2 to F5: the strength of the cross-section, by yielding and flange local buckling."""

from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DEFINITION

STRENGTH = Topic("aisc", "Section strength")

# Compression flange yielding
STRENGTH.rule("M_cfy = M_p", AISC.eq("F2-1"), when="compact_symmetric", case="F2")
STRENGTH.rule("M_cfy = R_pc * M_yc", AISC.eq("F4-1"), when="not slender_web and not compact_symmetric", case="F4")
STRENGTH.rule("M_cfy = R_pg * F_y * S_xc", AISC.eq("F5-1"), when="slender_web", case="F5")

STRENGTH.rule(
    "F_Lf = 0.7 * F_y", AISC.at("Eq. F4-6a and Table B4.1b"), when="slender_web or S_xt / S_xc >= 0.7", case="usual"
)
STRENGTH.rule(
    "F_Lf = max(F_y * (S_xt / S_xc), 0.5 * F_y)",
    AISC.eq("F4-6b"),
    when="not slender_web and S_xt / S_xc < 0.7",
    case="small tension flange",
)

# Web plastification, to the compression flange and to the tension flange
FLANGES = [
    {"f": "c", "compact": "Eq. F4-9a", "noncompact": "Eq. F4-9b", "none": "Eq. F4-10 and F5"},
    {"f": "t", "compact": "Eqs. F4-16 and F4-17", "noncompact": "Eqs. F4-16 and F4-17", "none": "Eqs. F4-16 and F4-17"},
]
STRENGTH.rule("M_pc = min(M_p, 1.6 * F_y * min(S_xc, S_xt))", AISC.at("F4"))
STRENGTH.rule(
    "R_p{f} = M_pc / M_y{f}",
    AISC.at("{compact}"),
    when="not slender_web and I_yc / I_y > 0.23 and lambda_w <= lambda_pw",
    case="compact",
    each=FLANGES,
)
STRENGTH.rule(
    "R_p{f} = min(M_pc / M_y{f} - (M_pc / M_y{f} - 1) * ((lambda_w - lambda_pw) / (lambda_rw - lambda_pw)),"
    " M_pc / M_y{f})",
    AISC.at("{noncompact}"),
    when="not slender_web and I_yc / I_y > 0.23 and lambda_w > lambda_pw",
    case="noncompact",
    each=FLANGES,
)
STRENGTH.rule(
    "R_p{f} = 1", AISC.at("{none}"), when="slender_web or I_yc / I_y <= 0.23", case="no plastification", each=FLANGES
)

# Web bend-buckling
STRENGTH.rule("R_pg = 1", AISC.at("F4"), when="not slender_web", case="nonslender")
STRENGTH.rule(
    "R_pg = min(1 - min(a_w, 10) / (1200 + 300 * min(a_w, 10)) * (lambda_w - lambda_rw), 1)",
    AISC.eq("F5-6"),
    when="slender_web",
    case="slender",
)

# Flange local buckling
STRENGTH.rule("M_flb = M_cfy", AISC.at("F3 to F5"), when="lambda_f <= lambda_pf", case="compact flange")
STRENGTH.rule(
    "M_flb = M_cfy - (M_cfy - F_Lf * S_xc) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))",
    AISC.at("Eqs. F3-1 and F4-13"),
    when="lambda_f > lambda_pf and lambda_f <= lambda_rf and not slender_web",
    case="noncompact flange",
)
STRENGTH.rule(
    "M_flb = 0.9 * E * k_c * S_xc / lambda_f**2",
    AISC.at("Eqs. F3-2 and F4-14"),
    when="lambda_f > lambda_pf and lambda_f > lambda_rf and not slender_web",
    case="slender flange",
)
STRENGTH.rule(
    "M_flb = R_pg * (F_y - 0.3 * F_y * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))) * S_xc",
    AISC.at("Eqs. F5-7 and F5-8"),
    when="lambda_f > lambda_pf and lambda_f <= lambda_rf and slender_web",
    case="noncompact flange, slender web",
)
STRENGTH.rule(
    "M_flb = R_pg * (0.9 * E * k_c / lambda_f**2) * S_xc",
    AISC.at("Eqs. F5-7 and F5-9"),
    when="lambda_f > lambda_pf and lambda_f > lambda_rf and slender_web",
    case="slender flange, slender web",
)

# Tension flange yielding
STRENGTH.rule("M_tfy = R_pt * M_yt", AISC.eq("F4-15"), when="not slender_web", case="F4")
STRENGTH.rule("M_tfy = F_y * S_xt", AISC.eq("F5-10"), when="slender_web", case="F5")

STRENGTH.rule("M_sec = min(M_cfy, M_flb, M_tfy)", DEFINITION, when="S_xt < S_xc", case="tension flange smaller")
STRENGTH.rule("M_sec = min(M_cfy, M_flb)", DEFINITION, when="S_xt >= S_xc", case="tension flange not smaller")
