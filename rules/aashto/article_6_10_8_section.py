"""6.10.8.2.2 and 6.10.8.3: the strength of the cross-section, where Appendix A6 is not used."""

from haunch.engine.quantity import STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION

FLANGE_STRENGTH = Topic("aashto", "Section strength")

# 6.10.8.2.2, local buckling of the compression flange
FLANGE_STRENGTH.rule(
    "M_cfy = R_b * R_h * F_yc * S_xc", AASHTO.eq("6.10.8.2.2-1"), when="not appendix_a6", case="6.10.8"
)
FLANGE_STRENGTH.rule(
    "M_flb = M_cfy", AASHTO.at("6.10.8.2.2 and A6.3.2"), when="lambda_f <= lambda_pf", case="compact flange"
)
FLANGE_STRENGTH.rule(
    "M_flb = M_cfy * (1 - (1 - F_yrf / (R_h * F_yc)) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf)))",
    AASHTO.eq("6.10.8.2.2-2"),
    when="lambda_f > lambda_pf and not appendix_a6",
    case="noncompact flange, 6.10.8",
)
FLANGE_STRENGTH.rule("lambda_pf = 0.38 * sqrt(E / F_yc)", AASHTO.eq("6.10.8.2.2-4"))
FLANGE_STRENGTH.rule(
    "lambda_rf = 0.56 * sqrt(E / F_yrf)", AASHTO.eq("6.10.8.2.2-5"), when="not appendix_a6", case="6.10.8"
)
FLANGE_STRENGTH.quantity("F_yrf", STRESS, "Stress F_yr of the 2017 edition")
FLANGE_STRENGTH.rule(
    "F_yrf = max(min(0.7 * F_yc, F_yw), 0.5 * F_yc)", AASHTO.at("6.10.8.2.2"), when="not appendix_a6", case="6.10.8"
)

# 6.10.8.3, the tension flange
FLANGE_STRENGTH.rule("M_tfy = R_h * F_yt * S_xt", AASHTO.eq("6.10.8.3-1"), when="not appendix_a6", case="6.10.8")

FLANGE_STRENGTH.rule("M_sec = min(M_cfy, M_flb, M_tfy)", DEFINITION)
