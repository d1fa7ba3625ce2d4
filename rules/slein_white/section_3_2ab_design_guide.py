"""§3.2a and §3.2b, Eqs. 8 to 11: from γe to the nominal strength, by Design Guide 25."""

from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import MECHANICS, SLEIN_WHITE

GUIDE = Topic("dg25", "Lateral-torsional buckling strength")

# Step 2
GUIDE.rule("F_L = 0.5 * F_y", SLEIN_WHITE.eq("8"), when="not as_rolled or slender_length", case="welded or slender")

# Step 3
GUIDE.rule("stocky = symmetric and h / b_fc < 3", SLEIN_WHITE.section("3.2a"))
GUIDE.rule(
    "stocky_length = everywhere(stocky, tie=f_bu)",
    SLEIN_WHITE.section("3.2a"),
    note="The longer plateau is used only if every section of the length qualifies.",
)
GUIDE.rule("c_p = 0.8", SLEIN_WHITE.section("3.2a"), when="not as_rolled and not stocky_length", case="welded")
GUIDE.rule("c_p = 1.1", SLEIN_WHITE.section("3.2a"), when="as_rolled or stocky_length", case="rolled or stocky")
GUIDE.rule("k_e = F_e / F_y", SLEIN_WHITE.section("3.2a"))

GUIDE.rule("F_nc = R_pg * R_pc * M_yc / S_xc", SLEIN_WHITE.section("3.2a"), when="k_e >= (pi / c_p)**2", case="plateau")
GUIDE.rule(
    "F_nc = R_pg * R_pc * M_yc / S_xc * min(1 - (1 - F_L / (R_pc * F_y)) * xi, 1)",
    SLEIN_WHITE.eq("9"),
    when="k_e < (pi / c_p)**2 and k_e > F_L / F_y",
    case="inelastic",
)
GUIDE.rule(
    "xi = (pi * sqrt(1 / k_e) - c_p) / (pi * sqrt(F_y / F_L) - c_p)",
    SLEIN_WHITE.at("Eqs. 9 and 16"),
    note="The coefficient stands outside both radicals, as in Eq. 16; the text of Eq. 9 has it inside.",
)
GUIDE.rule("F_nc = R_pg * F_e", SLEIN_WHITE.eq("10"), when="k_e <= F_L / F_y", case="elastic")

# §3.2b, step 2
GUIDE.rule("F_L = 0.7 * F_y", SLEIN_WHITE.eq("11"), when="as_rolled and not slender_length", case="rolled")

GUIDE.rule("M_ltb = F_nc * S_xc", MECHANICS)
