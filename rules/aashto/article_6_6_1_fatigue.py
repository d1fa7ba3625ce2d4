"""6.6.1.2 and 6.10.5: load-induced fatigue of a detail, and the web in shear under the fatigue load.

A detail's section is seen so that its flange is t, and a stress is positive in tension.
"""

from haunch.engine.quantity import FLAG, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Quantity
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION, HAUNCH, MECHANICS

from .article_3_4_1_load_factors import FATIGUE, TABLES

TITLE = "Fatigue"
GENERAL = AASHTO.at("6.6.1.2.1")
CATEGORIES = AASHTO.at("6.6.1.2.3")
RESISTANCE = AASHTO.at("6.6.1.2.5")

DETAILS = Topic("aashto-fatigue", TITLE)
DETAILS.inputs(
    "Member file, [bridge] and [[load]]",
    Quantity("M_Tmax", MOMENT, "Greatest moment of the fatigue truck, sagging positive"),
    Quantity("M_Tmin", MOMENT, "Least moment of the fatigue truck", signed=True),
    Quantity("M_P1", MOMENT, "Unfactored permanent moment on the bare steel, sagging positive", signed=True),
    Quantity("M_P2", MOMENT, "Unfactored moment of the other DC loads", signed=True),
    Quantity("M_DW", MOMENT, "Unfactored moment of the DW loads", signed=True),
    Quantity("V_P", FORCE, "Unfactored permanent shear", signed=True),
    Quantity("V_Tmax", FORCE, "Greatest shear of the fatigue truck", signed=True),
    Quantity("V_Tmin", FORCE, "Least shear of the fatigue truck", signed=True),
    along=True,
)
DETAILS.inputs(
    "Measured on the member",
    Quantity("at_weld", FLAG, "The detail is the weld between the web and a flange"),
    Quantity("at_plain", FLAG, "The detail is the plain face of a rolled flange"),
    Quantity("at_toe", FLAG, "The detail is the toe of a stiffener's or connection plate's weld"),
    Quantity("at_splice", FLAG, "The detail is a splice in a flange"),
    Quantity("at_studs", FLAG, "The detail is the flange under its studs"),
    Quantity("i_cat", NUMBER, "Category of a listed detail, from 1 for A to 8 for E′; 0 for any other"),
    Quantity("by_pier", FLAG, "The span is continuous over a pier"),
    Quantity("x_pier", LENGTH, "Distance to the nearer pier"),
    Quantity("L_span", LENGTH, "Span; 0 if the member holds only a part of it"),
    Quantity("overhangs", FLAG, "The section is on a cantilever"),
    along=True,
)

DETAILS.quantity("gamma_{n}", NUMBER, "Load factor of Fatigue {n}", each=[{"n": name} for name in FATIGUE])
DETAILS.rule("gamma_{n} = {factor}", TABLES, each=[{"n": n, "factor": f} for n, f in FATIGUE.items()], grade="B")

# 6.6.1.2.3: the category that is taken for each detail that the file implies
PUBLISHED = [
    {"c": "A", "letter": "A", "A": 250, "TH": 24},
    {"c": "B", "letter": "B", "A": 120, "TH": 16},
    {"c": "C", "letter": "C", "A": 44, "TH": 10},
    {"c": "Cp", "letter": "C′", "A": 44, "TH": 12},
    {"c": "D", "letter": "D", "A": 22, "TH": 7},
]
OTHERS = [
    {"c": "Bp", "letter": "B′", "A": 61, "TH": 12},
    {"c": "E", "letter": "E", "A": 11, "TH": 4.5},
    {"c": "Ep", "letter": "E′", "A": 3.9, "TH": 2.6},
]
DETAILS.quantity("in_{c}", FLAG, "The detail is in category {letter}", each=[*PUBLISHED, *OTHERS])
DETAILS.rule("in_A = at_plain or i_cat == 1", CATEGORIES, grade="D")
DETAILS.rule("in_B = at_weld or at_splice or i_cat == 2", CATEGORIES, grade="C")
DETAILS.rule("in_Bp = i_cat == 3", DEFINITION)
DETAILS.rule("in_C = at_studs or i_cat == 4", CATEGORIES, grade="B")
DETAILS.rule("in_Cp = at_toe or i_cat == 5", CATEGORIES, grade="B")
DETAILS.rule("in_D = i_cat == 6", DEFINITION)
DETAILS.rule("in_E = i_cat == 7", DEFINITION)
DETAILS.rule("in_Ep = i_cat == 8", DEFINITION)

DETAILS.quantity("A_fat", NUMBER, "Constant A of the category, in ksi³")
DETAILS.quantity("F_TH", STRESS, "Threshold of the category")
for equation in ("A_fat = {A} * 10**8", "F_TH = {TH} * ksi"):
    DETAILS.rule(equation, RESISTANCE, when="in_{c}", case="category {letter}", each=PUBLISHED, grade="A")
    DETAILS.rule(equation, RESISTANCE, when="in_{c}", case="category {letter}", each=OTHERS, grade="B")

# 6.6.1.2.1: the stresses at the detail
DETAILS.quantity("z_d", LENGTH, "Depth of the detail from the compression face")
DETAILS.rule("z_d = d - t_ft", MECHANICS, when="at_weld or at_toe", case="inner face")
DETAILS.rule("z_d = d", MECHANICS, when="not (at_weld or at_toe)", case="outer face")

DETAILS.quantity("f_sag", STRESS, "Stress from the truck's greatest moment", signed=True)
DETAILS.quantity("f_hog", STRESS, "Stress from the truck's least moment", signed=True)
DETAILS.quantity("f_P1", STRESS, "Permanent stress from the loads on the bare steel", signed=True)
DETAILS.quantity("f_P2", STRESS, "Permanent stress from the other DC loads", signed=True)
DETAILS.quantity("f_DW", STRESS, "Stress from the DW loads", signed=True)
ON_THE_STEEL = [{"f": "sag", "M": "Tmax"}, {"f": "hog", "M": "Tmin"}, *({"f": n, "M": n} for n in ("P1", "P2", "DW"))]
DETAILS.rule("f_{f} = side * M_{M} * (z_d - y_c) / I_x", GENERAL, each=ON_THE_STEEL, grade="B")

DETAILS.quantity("f_ten", STRESS, "Greatest tension from the truck")
DETAILS.quantity("Delta_f", STRESS, "Range of stress from the truck")
DETAILS.quantity("f_perm", STRESS, "Permanent stress", signed=True)
DETAILS.rule("f_ten = max(f_sag, f_hog, 0)", MECHANICS)
DETAILS.rule("Delta_f = f_ten - min(f_sag, f_hog, 0)", AASHTO.at("6.6.1.2.2"), grade="A")
DETAILS.rule(
    "f_perm = f_P1 + f_P2 + max(f_DW, 0)", GENERAL, note="DW is left out where it adds compression.", grade="D"
)

DETAILS.quantity("exempt", FLAG, "The detail is always in compression")
DETAILS.rule(
    "exempt = f_perm < 0 and -f_perm >= gamma_I * f_ten",
    GENERAL,
    note="Two public programs ask for twice this tension, which seems to go with an older load factor.",
    grade="C",
)

# 6.6.1.2.5: the cycles
DETAILS.quantity("near_pier", FLAG, "The detail is within a tenth of the span of a pier")
DETAILS.rule("near_pier = by_pier and x_pier <= 0.1 * L_span", RESISTANCE, when="L_span > 0", case="span", grade="B")
DETAILS.rule(
    "near_pier = by_pier", HAUNCH.at("a part of a span is all taken as near its pier"), when="L_span <= 0", case="part"
)
DETAILS.quantity("n_cy", NUMBER, "Cycles for each truck, n")
DETAILS.rule("n_cy = 1", RESISTANCE, when="not overhangs and not near_pier", case="usual", grade="B")
DETAILS.rule("n_cy = 1.5", RESISTANCE, when="not overhangs and near_pier", case="near a pier", grade="B")
DETAILS.rule("n_cy = 5", RESISTANCE, when="overhangs", case="cantilever", grade="D")
DETAILS.quantity("N_cy", NUMBER, "Cycles in 75 years")
DETAILS.rule("N_cy = 365 * 75 * n_cy * N_SL", AASHTO.eq("6.6.1.2.5-3"), grade="A")

# 6.6.1.2.3 and 6.6.1.2.5: infinite or finite life
DETAILS.quantity("N_inf", NUMBER, "Daily traffic above which the life must be infinite")
DETAILS.quantity("infinite", FLAG, "The detail is checked for infinite life")
DETAILS.rule(
    "N_inf = A_fat * (gamma_I * ksi / (gamma_II * F_TH))**3 / (365 * 75 * n_cy)", AASHTO.eq("C6.6.1.2.3-1"), grade="A"
)
DETAILS.rule("infinite = N_SL > N_inf", CATEGORIES, when="not fracture_critical", case="usual", grade="A")
DETAILS.rule("infinite = 1", CATEGORIES, when="fracture_critical", case="fracture-critical", grade="D")

CHECK = AASHTO.eq("6.6.1.2.2-1")
DETAILS.quantity("Delta_fu", STRESS, "Factored range of stress")
DETAILS.quantity("Delta_Fn", STRESS, "Nominal fatigue resistance")
DETAILS.rule("Delta_fu = gamma_I * Delta_f", CHECK, when="infinite", case="Fatigue I", grade="A")
DETAILS.rule("Delta_fu = gamma_II * Delta_f", CHECK, when="not infinite", case="Fatigue II", grade="A")
DETAILS.rule("Delta_Fn = F_TH", AASHTO.eq("6.6.1.2.5-1"), when="infinite", case="infinite life", grade="A")
DETAILS.rule(
    "Delta_Fn = (A_fat / N_cy)**(1 / 3) * ksi",
    AASHTO.eq("6.6.1.2.5-2"),
    when="not infinite",
    case="finite life",
    grade="A",
)

DETAILS.quantity("at_detail", FLAG, "There is a detail here", steers=True)
DETAILS.rule("at_detail = at_weld or at_plain or at_toe or at_splice or at_studs or i_cat > 0", DEFINITION)
DETAILS.limit_state(
    "fatigue", "fatigue", demand="Delta_fu", capacity="Delta_Fn", when="at_detail and not exempt", at_points=True
)

# 6.10.5.3
DETAILS.quantity("V_uf", FORCE, "Shear from the permanent loads and Fatigue I")
DETAILS.rule("V_uf = max(abs(V_P + gamma_I * V_Tmax), abs(V_P + gamma_I * V_Tmin))", AASHTO.at("6.10.5.3"), grade="B")
DETAILS.limit_state(
    "web-fatigue",
    "web in fatigue",
    demand="V_uf",
    capacity="V_cr",
    cite=AASHTO.eq("6.10.5.3-1"),
    when="shear_checked and stiffened and not end_panel",
)

# With a deck
COMPOSITE = Topic("aashto-fatigue-composite", TITLE, replaces=[DETAILS], when="not noncomposite")
COMPOSITE.rule("f_sag = side * M_Tmax * (z_d - y_st) / I_x_st", GENERAL, grade="B")
COMPOSITE.rule(
    "f_hog = side * M_Tmin * (z_d - y_st) / I_x_st", GENERAL, when="deck_counts", case="uncracked", grade="B"
)
COMPOSITE.rule(
    "f_hog = side * M_Tmin * (z_d - y_cr) / I_x_cr", GENERAL, when="not deck_counts", case="cracked", grade="B"
)
LONG_TERM = [{"n": "P2"}, {"n": "DW"}]
COMPOSITE.rule(
    "f_{n} = side * M_{n} * (z_d - y_lt) / I_x_lt",
    GENERAL,
    when="M_{n} >= 0 or deck_counts",
    case="long-term",
    each=LONG_TERM,
    grade="B",
)
COMPOSITE.rule(
    "f_{n} = side * M_{n} * (z_d - y_cr) / I_x_cr",
    GENERAL,
    when="M_{n} < 0 and not deck_counts",
    case="cracked",
    each=LONG_TERM,
    grade="B",
)

UNCRACKED = Topic("aashto-fatigue-composite", TITLE)
UNCRACKED.inputs("Member file, [deck]", Quantity("studded_throughout", FLAG, "The girder is composite throughout"))
UNCRACKED.inputs(
    "Member file, [bridge] and [[load]]",
    Quantity("M_II", MOMENT, "Most hogging moment of Service II on the composite section", signed=True),
    along=True,
)
UNCRACKED.quantity("f_dII", STRESS, "Tension at the top of the slab under Service II")
UNCRACKED.quantity("deck_counts", FLAG, "The deck is counted under a hogging moment too")
UNCRACKED.rule("f_dII = -M_II * y_dt / (n_c * I_x_st)", AASHTO.at("6.10.1.1.1d"), grade="B")
UNCRACKED.rule(
    "deck_counts = studded_throughout and bars_listed and (A_rs >= A_rsm or f_dII <= f_rup)",
    GENERAL,
    note="The bars of 6.10.1.7 are looked for at this section alone. Where they are short, the deck steel fails.",
    grade="C",
)
