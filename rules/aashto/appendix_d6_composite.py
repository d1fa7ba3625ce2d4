"""D6.1 to D6.3: the plastic moment, the yield moments and the compressed web of a composite section."""

from haunch.engine.quantity import FORCE, LENGTH, MOMENT
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.mechanics import section
from haunch.rules.mechanics.section import FLANGES
from haunch.rules.mechanics.shapes import SHAPE
from haunch.rules.vocabulary.sources import AASHTO, MECHANICS

from .article_6_10_1_10_factors import FACTORS
from .article_6_10_8_2_3_of_2024 import BUCKLING

PLASTIC = Topic("composite", "Yield and plastic moments", replaces=[section.SECTION, section.PLASTIC, SHAPE, BUCKLING])
POSITIVE, NEGATIVE = AASHTO.at("Table D6.1-1"), AASHTO.at("Table D6.1-2")

PLASTIC.quantity("P_s", FORCE, "Plastic force of the slab")
PLASTIC.quantity("Y_p", LENGTH, "Plastic neutral axis, below the top of the plate or slab that holds it")
PLASTIC.quantity("D_p", LENGTH, "Depth of the plastic neutral axis below the top of the slab")
PLASTIC.rule("P_s = 0.85 * f_ck * b_s * t_s", AASHTO.at("D6.1"))

# Table D6.1-1, positive flexure. The bars are left out, as the article allows.
WEB = "side > 0 and P_yt + P_yw >= P_yc + P_s"
PLASTIC.rule("Y_p = h / 2 * ((P_yt - P_yc - P_s) / P_yw + 1)", POSITIVE, when=WEB, case="positive, in the web")
PLASTIC.rule(
    "M_p = P_yw / (2 * h) * (Y_p**2 + (h - Y_p)**2) + P_s * (t_s / 2 + t_h + Y_p) + P_yc * (t_fc / 2 + Y_p)"
    " + P_yt * (h - Y_p + t_ft / 2)",
    POSITIVE,
    when=WEB,
    case="positive, in the web",
)
PLASTIC.rule("D_p = t_s + t_h + Y_p", MECHANICS, when=WEB, case="in the web")

FLANGE = "side > 0 and P_yt + P_yw < P_yc + P_s and P_yt + P_yw + P_yc >= P_s"
PLASTIC.rule(
    "Y_p = t_fc / 2 * ((P_yw + P_yt - P_s) / P_yc + 1)", POSITIVE, when=FLANGE, case="positive, in the top flange"
)
PLASTIC.rule(
    "M_p = P_yc / (2 * t_fc) * (Y_p**2 + (t_fc - Y_p)**2) + P_s * (t_s / 2 + t_h - t_fc + Y_p)"
    " + P_yw * (t_fc - Y_p + h / 2) + P_yt * (t_fc - Y_p + h + t_ft / 2)",
    POSITIVE,
    when=FLANGE,
    case="positive, in the top flange",
)
PLASTIC.rule("D_p = t_s + t_h - t_fc + Y_p", MECHANICS, when=FLANGE, case="in the top flange")

SLAB = "side > 0 and P_yt + P_yw + P_yc < P_s"
PLASTIC.rule("Y_p = t_s * (P_yc + P_yw + P_yt) / P_s", POSITIVE, when=SLAB, case="positive, in the slab")
PLASTIC.rule(
    "M_p = Y_p**2 * P_s / (2 * t_s) + P_yc * (t_s - Y_p + t_h - t_fc / 2) + P_yw * (t_s - Y_p + t_h + h / 2)"
    " + P_yt * (t_s - Y_p + t_h + h + t_ft / 2)",
    POSITIVE,
    when=SLAB,
    case="positive, in the slab",
)
PLASTIC.rule("D_p = Y_p", MECHANICS, when=SLAB, case="in the slab")

# Table D6.1-2, negative flexure. The compression flange is the bottom one.
WEB_BELOW = "side < 0 and P_yc + P_yw >= P_yt + P_rs and P_yc <= P_yw + P_yt + P_rs"
PLASTIC.rule("Y_p = h / 2 * ((P_yc - P_yt - P_rs) / P_yw + 1)", NEGATIVE, when=WEB_BELOW, case="negative, in the web")
PLASTIC.rule(
    "M_p = P_yw / (2 * h) * (Y_p**2 + (h - Y_p)**2) + P_rs * (t_h + t_s - z_ps + Y_p) + P_yt * (t_ft / 2 + Y_p)"
    " + P_yc * (h - Y_p + t_fc / 2)",
    NEGATIVE,
    when=WEB_BELOW,
    case="negative, in the web",
)

TOP = "side < 0 and P_yc + P_yw < P_yt + P_rs"
PLASTIC.rule(
    "Y_p = t_ft / 2 * ((P_yw + P_yc - P_rs) / P_yt + 1)", NEGATIVE, when=TOP, case="negative, in the top flange"
)
PLASTIC.rule(
    "M_p = P_yt / (2 * t_ft) * (Y_p**2 + (t_ft - Y_p)**2) + P_rs * (t_h + t_s - z_ps - t_ft + Y_p)"
    " + P_yw * (t_ft - Y_p + h / 2) + P_yc * (t_ft - Y_p + h + t_fc / 2)",
    NEGATIVE,
    when=TOP,
    case="negative, in the top flange",
    limits=[
        Limit(
            "bar-force",
            "P_rs <= P_yc + P_yw + P_yt",
            "The bars are no stronger than the steel section",
            NEGATIVE,
            broken="the bars yield at {P_rs} and the steel at {P_yc + P_yw + P_yt}; the table covers no such section",
        )
    ],
)

# The table has no case for a bottom flange that outweighs all the rest.
BOTTOM = "side < 0 and P_yc > P_yw + P_yt + P_rs"
PLASTIC.rule(
    "Y_p = t_fc / 2 * (1 - (P_yw + P_yt + P_rs) / P_yc)", MECHANICS, when=BOTTOM, case="negative, in the bottom flange"
)
PLASTIC.rule(
    "M_p = P_yc / (2 * t_fc) * (Y_p**2 + (t_fc - Y_p)**2) + P_yw * (Y_p + h / 2) + P_yt * (Y_p + h + t_ft / 2)"
    " + P_rs * (Y_p + h + t_h + t_s - z_ps)",
    MECHANICS,
    when=BOTTOM,
    case="negative, in the bottom flange",
)

# D6.2.2 and D6.2.3. A section that the permanent loads have already yielded keeps the steel's own yield moment.
PLASTIC.quantity("M_y", MOMENT, "Yield moment of the composite section")
PLASTIC.quantity("M_y{f}_pos", MOMENT, "Moment at which the {flange} flange yields, in positive flexure", each=FLANGES)
PLASTIC.quantity("M_y{f}_neg", MOMENT, "Moment at which the {flange} flange yields, in negative flexure", each=FLANGES)
PLASTIC.quantity("M_yr", MOMENT, "Moment at which the bars yield")
PLASTIC.rule(
    "M_y{f}_pos = max(M_D1 + M_D2 + (F_y{f} - M_D1 / S_x{f}_s - M_D2 / S_x{f}_lt) * S_x{f}_st, F_y{f} * S_x{f}_s)",
    AASHTO.at("Eqs. D6.2.2-1 and D6.2.2-2"),
    each=FLANGES,
)
PLASTIC.rule(
    "M_y{f}_neg = max(M_D1 + (F_y{f} - M_D1 / S_x{f}_s) * S_x{f}_cr, F_y{f} * S_x{f}_s)",
    AASHTO.at("D6.2.3"),
    each=FLANGES,
)
PLASTIC.rule(
    "M_yr = max(M_D1, 0) + F_yrs * I_x_cr / (t_fc + h + t_h + t_s - z_top - y_cr)",
    AASHTO.at("D6.2.3"),
    note="Staged as in D6.2.2: the bars take none of M_D1. No published example confirms this form.",
)
PLASTIC.rule("M_yc = M_yc_pos", AASHTO.at("D6.2.2"), when="side > 0 and y_st > 0", case="positive")
PLASTIC.rule("M_yc = M_yt", MECHANICS, when="side > 0 and y_st <= 0", case="top flange below the neutral axis")
PLASTIC.rule("M_yc = M_yc_neg", AASHTO.at("D6.2.3"), when="side < 0", case="negative")
PLASTIC.rule("M_yt = M_yt_pos", AASHTO.at("D6.2.2"), when="side > 0", case="positive")
PLASTIC.rule("M_yt = min(M_yt_neg, M_yr)", AASHTO.at("D6.2.3"), when="side < 0 and A_rs > 0", case="negative")
PLASTIC.rule("M_yt = M_yt_neg", AASHTO.at("D6.2.3"), when="side < 0 and A_rs <= 0", case="negative, no bars")
PLASTIC.rule("M_y = min(M_yc, M_yt)", AASHTO.at("D6.2.2"))
PLASTIC.rule("S_x{f} = M_y{f} / F_y{f}", AASHTO.at("6.10.7.1.1 and A6.1"), each=FLANGES)
PLASTIC.rule("S_el = S_xc_cr", AASHTO.at("6.10.1.1.1c"))

# D6.3
PLASTIC.rule(
    "D_c = min(max(f_c_sum / (f_c_sum + f_t_sum) * d - t_fc, 0), h)",
    AASHTO.eq("D6.3.1-1"),
    when="side > 0 and f_c_sum > 0 and f_t_sum > 0",
    case="positive",
)
PLASTIC.rule(
    "D_c = min(max(y_st - t_fc, 0), h)",
    MECHANICS,
    when="side > 0 and not (f_c_sum > 0 and f_t_sum > 0)",
    case="positive, stages opposed",
)
PLASTIC.rule("D_c = min(max(y_cr - t_fc, 0), h)", AASHTO.at("D6.3.1"), when="side < 0", case="negative")
PLASTIC.rule("D_cp = max(D_p - t_s - t_h, 0)", AASHTO.at("D6.3.2"), when="side > 0", case="positive")
PLASTIC.rule(
    "D_cp = min(max(h / 2 * ((P_yt + P_rs - P_yc) / P_yw + 1), 0), h)",
    AASHTO.at("D6.3.2"),
    when="side < 0",
    case="negative",
)

# 6.10.1.10.1: the hybrid factor reads the short-term section in positive flexure, and the cracked one in negative.
HYBRID = Topic("composite", "Section strength", replaces=[FACTORS])
ARTICLE = AASHTO.at("6.10.1.10.1")
HYBRID.quantity("D_ne", LENGTH, "Elastic neutral axis, from the inner face of the compression flange", signed=True)
HYBRID.rule("D_ne = y_st - t_fc", ARTICLE, when="side > 0", case="positive")
HYBRID.rule("D_ne = y_cr - t_fc", ARTICLE, when="side < 0", case="negative")
HYBRID.rule("D_n = max(D_ne, h - D_ne)", ARTICLE)
HYBRID.rule("compression_side = D_ne >= h / 2", ARTICLE)
HYBRID.rule("A_fn = A_fc", ARTICLE, when="compression_side", case="compression side")
HYBRID.rule("A_fn = A_ft", ARTICLE, when="not compression_side and side > 0", case="bottom flange")
HYBRID.rule("A_fn = A_ft + A_rs", ARTICLE, when="not compression_side and side < 0", case="top flange and bars")
YIELDS_FIRST = (
    "From one source. The flange's yield stress is taken even if the other flange yields first, which is safe."
)
HYBRID.rule("f_n = F_yc", ARTICLE, when="compression_side", case="compression side", note=YIELDS_FIRST)
HYBRID.rule("f_n = F_yt", ARTICLE, when="not compression_side", case="tension side", note=YIELDS_FIRST)
