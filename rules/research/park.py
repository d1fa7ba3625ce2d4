"""Park and Park (2013): beams whose flanges are stepped up at one end or at both."""

from haunch.engine.quantity import AREA, LENGTH, MOMENT, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.mechanics.cantilever import BRACED_ENDS
from haunch.rules.mechanics.load_height import NO_LOAD_ABOVE
from haunch.rules.vocabulary.sources import DEFINITION, PARK_PARK, REICHENBACH

STEPPED = Topic("stepped", "Stepped beam")
INELASTIC = Topic("park", "Lateral-torsional buckling strength")
STALLINGS = Topic("park-stallings", "Park and Stallings estimate of γe")

# §3, the beams that were studied
SECTIONS = [{"size": "small", "which": "smaller"}, {"size": "large", "which": "larger"}]
STEPPED.quantity("A_{size}", AREA, "Flange area of the {which} section", each=SECTIONS)
STEPPED.quantity("b_{size}", LENGTH, "Flange width of the {which} section", each=SECTIONS)
STEPPED.quantity("t_{size}", LENGTH, "Flange thickness of the {which} section", each=SECTIONS)
STEPPED.rule("A_small = smallest(A_fc)", DEFINITION)
STEPPED.rule("A_large = largest(A_fc)", DEFINITION)
STEPPED.rule("b_{size} = at(b_fc, A_{size})", DEFINITION, each=SECTIONS)
STEPPED.rule("t_{size} = at(t_fc, A_{size})", DEFINITION, each=SECTIONS)

STEPPED.quantity("alpha_st", NUMBER, "Stepped length ratio α")
STEPPED.quantity("beta_st", NUMBER, "Flange width ratio β")
STEPPED.quantity("gamma_st", NUMBER, "Flange thickness ratio γ")
STEPPED.rule("alpha_st = L_st / L_b", PARK_PARK.section("3"))
STEPPED.rule("beta_st = b_large / b_small", PARK_PARK.section("3"))
STEPPED.rule("gamma_st = t_large / t_small", PARK_PARK.section("3"))

TABLES = PARK_PARK.at("Tables 1 and 2")
STUDIED = [
    Limit(
        "park-pattern",
        "stepped_ends > 0",
        "The flanges alone are larger over one end, or over two like ends",
        TABLES,
        broken="the length is not stepped in either of the two ways that were studied",
    ),
    Limit(
        "park-symmetric",
        "symmetric",
        "Doubly symmetric sections",
        PARK_PARK.section("3"),
        broken="the flanges differ; the study covers doubly symmetric sections",
    ),
    Limit(
        "park-depth",
        "tapers == 0",
        "Constant depth",
        PARK_PARK.section("3"),
        broken="the depth varies; the study covers constant depth",
    ),
    Limit(
        "park-alpha-least",
        "alpha_st >= 1 / 6",
        "Stepped length at least 1/6",
        TABLES,
        when="stepped_ends > 0",
        broken="a stepped end is {alpha_st} of the length; the study covers down to 1/6",
    ),
    Limit(
        "park-alpha-double",
        "alpha_st <= 1 / 3",
        "Doubly stepped length at most 1/3",
        TABLES,
        when="stepped_ends == 2",
        broken="each stepped end is {alpha_st} of the length; the study covers up to 1/3",
    ),
    Limit(
        "park-alpha-single",
        "alpha_st <= 1 / 2",
        "Singly stepped length at most 1/2",
        TABLES,
        when="stepped_ends == 1",
        broken="the stepped end is {alpha_st} of the length; the study covers up to 1/2",
    ),
    Limit(
        "park-beta-least",
        "beta_st >= 1",
        "Width ratio at least 1",
        TABLES,
        broken="the width ratio is {beta_st}; the study covers down to 1",
    ),
    Limit(
        "park-beta-most",
        "beta_st <= 1.4",
        "Width ratio at most 1.4",
        TABLES,
        broken="the width ratio is {beta_st}; the study covers up to 1.4",
    ),
    Limit(
        "park-gamma-least",
        "gamma_st >= 1",
        "Thickness ratio at least 1",
        TABLES,
        broken="the thickness ratio is {gamma_st}; the study covers down to 1",
    ),
    Limit(
        "park-gamma-most",
        "gamma_st <= 1.8",
        "Thickness ratio at most 1.8",
        TABLES,
        broken="the thickness ratio is {gamma_st}; the study covers up to 1.8",
    ),
    Limit(
        "park-inflections",
        "inflections <= 2",
        "At most two inflection points",
        PARK_PARK.section("4.2"),
        broken="the length has {inflections} inflection points; the study covers up to 2",
    ),
    NO_LOAD_ABOVE,
    BRACED_ENDS,
]

# Eqs. 1 and 2, a prismatic beam
INELASTIC.quantity("M_r", MOMENT, "Limiting buckling moment")
INELASTIC.quantity("M_n1", MOMENT, "Inelastic buckling moment of a prismatic length, with C_b = 1")
INELASTIC.rule("M_r = F_L * S_xc", PARK_PARK.at("Eq. 1, with M_r of AISC Eq. F2-2"), basis="standard")
INELASTIC.rule(
    "M_n1 = min(M_p - (M_p - M_r) * xi, M_p)",
    PARK_PARK.eq("1"),
    note="L_p, L_r and M_r are those of AISC 360-16; the paper's appendix uses an older edition's.",
    limits=[
        Limit(
            "park-compact",
            "compact_symmetric",
            "A compact web, as Eq. 1 assumes",
            PARK_PARK.eq("1"),
            broken="the section is not doubly symmetric with a compact web",
        ),
        Limit(
            "park-inelastic-least",
            "L_b > L_p",
            "Length beyond the plateau",
            PARK_PARK.section("3"),
            broken="the length is {L_b}; the study covers lengths beyond L_p = {L_p}",
        ),
        Limit(
            "park-inelastic-most",
            "L_b <= L_r",
            "Length within the inelastic range",
            PARK_PARK.section("3"),
            broken="the length is {L_b}; the study covers lengths up to L_r = {L_r}",
        ),
        Limit(
            "park-length-least",
            "L_b / h_o >= 4",
            "Length at least 4 depths",
            PARK_PARK.section("3"),
            broken="the length is {L_b / h_o} depths; the study covers down to 4",
        ),
        Limit(
            "park-length-most",
            "L_b / h_o <= 9.6",
            "Length at most 9.6 depths",
            PARK_PARK.section("3"),
            broken="the length is {L_b / h_o} depths; the study covers up to 9.6",
        ),
    ],
)
INELASTIC.quantity("C_bist", NUMBER, "Inelastic moment gradient factor")
INELASTIC.rule(
    "C_bist = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)",
    PARK_PARK.eq("2"),
    when="inflections == 0",
    case="no inflection",
)

# Eqs. 3 and 4, the elastic buckling of a stepped beam, after Park and Stallings
STALLINGS.quantity("M_st", MOMENT, "Elastic buckling moment of the stepped beam")
STALLINGS.rule("M_st = C_bst * C_st * M_ocr", PARK_PARK.at("Eqs. 3a and 4a"))
STALLINGS.rule("gamma_e_estimate = M_st / M_max", DEFINITION, limits=STUDIED)

STALLINGS.quantity("C_st", NUMBER, "Elastic step factor")
STALLINGS.quantity("C_0", NUMBER, "Constant of the elastic step factor")
STALLINGS.rule(
    "C_st = C_0 + 6 * alpha_st**2 * (beta_st * gamma_st**1.3 - 1)",
    PARK_PARK.eq("3b"),
    when="stepped_ends == 2",
    case="doubly stepped",
)
STALLINGS.rule(
    "C_st = C_0 + 1.5 * alpha_st**1.6 * (beta_st * gamma_st**1.2 - 1)",
    PARK_PARK.eq("3c"),
    when="stepped_ends != 2",
    case="singly stepped",
)
STALLINGS.rule("C_0 = 1", PARK_PARK.section("2"), when="inflections < 2", case="at most one inflection")
STALLINGS.rule("C_0 = 0.85", PARK_PARK.section("2"), when="inflections >= 2", case="two inflections")

STALLINGS.quantity("C_bst", NUMBER, "Elastic moment gradient factor")
STALLINGS.rule(
    "C_bst = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)",
    PARK_PARK.eq("4b"),
    when="inflections == 0",
    case="no inflection",
)
STALLINGS.rule(
    "C_bst = 10 * M_max / (4 * M_max + M_A + 7 * M_B + M_C)",
    PARK_PARK.eq("4c"),
    when="inflections > 0",
    case="inflections",
)

STALLINGS.quantity("M_cr1", MOMENT, "Elastic buckling moment of a prismatic length of this section")
STALLINGS.quantity("M_ocr", MOMENT, "Elastic buckling moment of the smaller section")
STALLINGS.rule(
    "M_cr1 = pi**2 * E * I_y / L_b**2 * (beta_x / 2"
    " + sqrt((beta_x / 2)**2 + C_w / I_y + G * J_e / (E * I_y) * (L_b**2 / pi**2)))",
    REICHENBACH.eq("1"),
    note="Park and Park do not print M_ocr. This is the classical solution, with J = 0 on a slender length.",
)
STALLINGS.rule("M_ocr = at(M_cr1, A_small)", PARK_PARK.section("2"))

# Eqs. 5 to 8, the inelastic buckling of a stepped beam
INELASTIC.quantity("M_ist", MOMENT, "Inelastic buckling moment of the stepped beam")
INELASTIC.quantity("M_icr", MOMENT, "Inelastic buckling moment of the smaller section")
INELASTIC.rule(
    "M_ist = C_bist * C_ist * M_icr",
    PARK_PARK.at("Eqs. 5a and 6"),
    note="The paper does not cap M_ist, so the strength of every section is checked as well.",
)
INELASTIC.rule("M_icr = at(M_n1, A_small)", PARK_PARK.section("4.2"))
INELASTIC.rule("M_ltb = M_ist", DEFINITION, limits=STUDIED)

INELASTIC.quantity("C_ist", NUMBER, "Inelastic step factor")
INELASTIC.rule(
    "C_ist = 1 + 4 * alpha_st**2 * (beta_st * gamma_st**1.1 - 1)",
    PARK_PARK.eq("5b"),
    when="stepped_ends == 2",
    case="doubly stepped",
)
INELASTIC.rule(
    "C_ist = 1 + 0.7 * alpha_st**2 * (beta_st * gamma_st**1.05 - 1)",
    PARK_PARK.eq("5c"),
    when="stepped_ends != 2",
    case="singly stepped",
    note="The appendix's α = 2/6 = 0.4 and C_ist = 1.02 are misprints for 1/3 and 1.04.",
)
INELASTIC.rule(
    "C_bist = 11 * M_max / (4 * M_max + 2.5 * M_A + 3 * M_B + 2.5 * M_C)",
    PARK_PARK.eq("7"),
    when="inflections == 1",
    case="one inflection",
)
INELASTIC.rule(
    "C_bist = 10 * M_max / (8 * M_max + 0.5 * M_A + M_B + 0.5 * M_C)",
    PARK_PARK.eq("8"),
    when="inflections >= 2",
    case="two inflections",
)
