"""6.10.1.6: lateral bending stresses in the flanges."""

from haunch.engine.quantity import NUMBER, STRESS, Quantity
from haunch.engine.topic import Topic
from haunch.rules.mechanics.section import FLANGES
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION

TITLE = "Flange lateral bending"
LATERAL = Topic("aashto-lateral", TITLE)
ARTICLE = AASHTO.at("6.10.1.6")

LATERAL.quantity("f_l1{f}", STRESS, "First-order lateral bending stress in the {flange} flange", each=FLANGES)
LATERAL.rule("f_l1c = f_l_top", DEFINITION, when="not held and side > 0", case="top flange")
LATERAL.rule("f_l1c = f_l_bottom", DEFINITION, when="not held and side < 0", case="bottom flange")
LATERAL.rule("f_l1c = 0", ARTICLE, when="held", case="braced continuously")
LATERAL.rule("f_l1t = f_l_top", DEFINITION, when="not held_t and side < 0", case="top flange")
LATERAL.rule("f_l1t = f_l_bottom", DEFINITION, when="not held_t and side > 0", case="bottom flange")
LATERAL.rule("f_l1t = 0", ARTICLE, when="held_t", case="braced continuously")

LATERAL.quantity("u_lateral", NUMBER, "Lateral bending stress over its limit")
LATERAL.rule("u_lateral = max(f_lc / (0.6 * F_yc), f_l1t / (0.6 * F_yt))", AASHTO.eq("6.10.1.6-1"))

LATERAL.quantity("f_lc", STRESS, "Lateral bending stress in the compression flange")
LATERAL.rule("f_lc = f_l1c", ARTICLE, when="not (f_l1c > 0 and unbraced)", case="nothing to amplify")
LATERAL.rule("f_lc = k_amp * f_l1c", AASHTO.eq("6.10.1.6-4"), when="f_l1c > 0 and unbraced", case="amplified")

LATERAL.quantity("k_amp", NUMBER, "Amplification of lateral bending")
LATERAL.rule(
    "k_amp = max(0.85 / (1 - u_e_max), 1)",
    AASHTO.eq("6.10.1.6-4"),
    when="u_e_max < 1",
    case="stable",
    note="This is 1 on every length that Eq. 6.10.1.6-2 lets off, so that test is not made. R_b is kept in the "
    "elastic stress. One public program drops it for the 10th edition and another keeps it, which is safer.",
)
LATERAL.rule(
    "k_amp = 1",
    DEFINITION,
    when="u_e_max >= 1",
    case="buckled",
    note="The flange stress is above its elastic buckling stress, so the length fails without any amplification.",
)
LATERAL.quantity("u_e", NUMBER, "Flange stress over the elastic buckling stress")
LATERAL.quantity("u_e_max", NUMBER, "Largest share of the elastic buckling stress in this flange")
LATERAL.rule("u_e = f_bu / F_eb", AASHTO.eq("6.10.1.6-4"), when="not appendix_a6", case="6.10.8")
LATERAL.rule("u_e = M_u / (F_eb * S_xc)", AASHTO.eq("6.10.1.6-5"), when="appendix_a6", case="A6")
LATERAL.rule("u_e_max = largest(u_e, where=ltb_checked, by=side)", ARTICLE)

# Buckling asks for the compression flange's largest stress in the length. A tension flange takes that at the section.
VARYING = Topic("aashto-lateral-varying", TITLE, replaces=[LATERAL])
VARYING.inputs(
    "Member file, [[load]]",
    Quantity("f_lx_top", STRESS, "First-order lateral bending stress in the top flange, at the section"),
    Quantity("f_lx_bottom", STRESS, "First-order lateral bending stress in the bottom flange, at the section"),
    along=True,
)
VARYING.repeat(LATERAL, {"f_l_top": "f_lx_top", "f_l_bottom": "f_lx_bottom"}, only=["f_l1t"])

# Each path has its own elastic stress.
BY_FORMULA = Topic("aashto-lateral-formula", TITLE)
BY_FORMULA.rule("F_eb = R_b * F_cr", ARTICLE)
FROM_F_E = Topic("aashto-lateral-mapped", TITLE)
FROM_F_E.rule("F_eb = R_b * F_e", ARTICLE)
