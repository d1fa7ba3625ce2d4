"""6.10.10: stud shear connectors, by the 8th edition. The 10th's changes are in edition_2024."""

from functools import partial

from haunch.engine.quantity import AREA, FLAG, FORCE, LENGTH, LINE_LOAD, MODULUS, NUMBER, POSITION, STRESS, Quantity
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION, HAUNCH, MECHANICS

TITLE = "Shear connectors"
USUAL = HAUNCH.at("usual studs, for where none are described")

STUD = Topic("aashto-studs", TITLE)
STUD.inputs(
    "Member file, [deck]",
    Quantity("has_studs", FLAG, "The studs are described"),
    Quantity("p_sc", LENGTH, "Pitch of the studs"),
    Quantity("n_sc0", NUMBER, "Studs in a row, as given"),
    Quantity("d_sc0", LENGTH, "Diameter of a stud, as given"),
    Quantity("F_usc0", STRESS, "Tensile strength of a stud, as given; 0 if it is not"),
    Quantity("h_sc", LENGTH, "Height of a stud; 0 if it is not given"),
    along=True,
)
STUD.quantity("d_sc", LENGTH, "Diameter of a stud")
STUD.quantity("A_sc", AREA, "Area of a stud")
STUD.rule("d_sc = d_sc0", DEFINITION, when="has_studs", case="given")
STUD.rule("d_sc = 0.875 * inch", USUAL, when="not has_studs", case="usual")
STUD.rule("A_sc = pi * d_sc**2 / 4", MECHANICS)

STUD.quantity("p_most", LENGTH, "Greatest pitch of any studs")
STUD.rule(
    "p_most = 48 * inch",
    AASHTO.at("6.10.10.1.2"),
    when="h >= 24 * inch",
    case="deep web",
    note="For the 8th edition this is recalled. One program keeps the older 24 in.",
    grade="C",
)
STUD.rule("p_most = 24 * inch", AASHTO.at("6.10.10.1.2"), when="h < 24 * inch", case="shallow web", grade="C")

# 6.10.10.1.2 and 6.10.10.2: the pitch for fatigue
PITCH = Topic("aashto-studs", TITLE)
PITCH.quantity("n_sc", NUMBER, "Studs in a row")
PITCH.rule("n_sc = n_sc0", DEFINITION, when="has_studs", case="given")
PITCH.rule("n_sc = 3", USUAL, when="not has_studs", case="usual")

FATIGUE = AASHTO.at("6.10.10.2")
PITCH.quantity("N_infs", NUMBER, "Daily traffic above which the studs' life must be infinite")
PITCH.quantity("studs_infinite", FLAG, "The studs are checked for infinite life")
PITCH.quantity("Z_r", FORCE, "Fatigue resistance of a stud")
PITCH.rule(
    "N_infs = 10**((34.5 - 5.5 * gamma_II / gamma_I) / 4.28) / (365 * 75)",
    FATIGUE,
    note="The two forms meet here at one cycle a truck. The article's own figure is recalled as 1090, near a pier too.",
    basis="derived",
    grade="D",
)
PITCH.rule("studs_infinite = N_SL > N_infs", FATIGUE, grade="A")
PITCH.rule("Z_r = 5.5 * ksi * d_sc**2", FATIGUE, when="studs_infinite", case="Fatigue I", grade="C")
PITCH.rule(
    "Z_r = (34.5 - 4.28 * log10(N_cy)) * ksi * d_sc**2",
    FATIGUE,
    when="not studs_infinite",
    case="Fatigue II",
    grade="B",
)

FLOW = AASHTO.at("Eqs. 6.10.10.1.2-3 and 6.10.10.1.2-4")
PITCH.quantity("V_f", FORCE, "Factored range of shear")
PITCH.quantity("Q_d", MODULUS, "First moment of the short-term slab")
PITCH.quantity("V_sr", LINE_LOAD, "Range of shear flow on the studs")
PITCH.rule("V_f = gamma_I * (V_Tmax - V_Tmin)", FATIGUE, when="studs_infinite", case="Fatigue I", grade="B")
PITCH.rule("V_f = gamma_II * (V_Tmax - V_Tmin)", FATIGUE, when="not studs_infinite", case="Fatigue II", grade="B")
PITCH.rule("Q_d = A_d_st * abs(y_slab - y_st)", MECHANICS)
PITCH.rule("V_sr = V_f * Q_d / I_x_st", FLOW, note="The girder is taken as straight, with no radial part.", grade="B")

PITCH.quantity("p_fat", LENGTH, "Greatest pitch for fatigue")
PITCH.quantity("sheared", FLAG, "The studs are under a range of shear here", steers=True)
PITCH.rule("p_fat = n_sc * Z_r / V_sr", AASHTO.eq("6.10.10.1.2-1"), grade="A")
PITCH.rule("sheared = at_studs and V_Tmax > V_Tmin", DEFINITION)
PITCH.limit_state(
    "stud-pitch", "stud pitch", demand="p_sc", capacity="p_fat", when="sheared and has_studs", at_points=True
)

# Where no studs are described, the least pitch of each unbraced length is reported.
PITCH.quantity("studs_open", FLAG, "The studs here are not described", steers=True)
PITCH.quantity("p_req", LENGTH, "Pitch that the studs need")
PITCH.quantity("p_needed", LENGTH, "Least pitch that undescribed studs need in the length")
PITCH.rule("studs_open = sheared and not has_studs", DEFINITION)
PITCH.rule("p_req = min(p_fat, p_most)", DEFINITION)
PITCH.rule("p_needed = smallest(p_req, among=studs_open)", DEFINITION)
PITCH.quantity("any_studs_open", FLAG, "Some studs of the length are not described", steers=True)
PITCH.rule("any_studs_open = anywhere(studs_open, among=1)", DEFINITION)
PITCH.limit(
    Limit(
        "stud-pitch-needed",
        "not studs_open",
        "No studs are left undescribed, for fatigue",
        AASHTO.eq("6.10.10.1.2-1"),
        when="studs_open and p_req <= p_needed",
        binding=False,
        at_points=True,
        need="studs for fatigue",
        lead="in rows of three, 7/8 in (22 mm) thick, with a pitch",
        broken="of at most {p_req}",
        cure="To have them checked, list them as studs under [deck]",
    )
)

# 6.10.10.4: the number for strength
STRENGTH = Topic("aashto-studs", TITLE)
STRENGTH.inputs(
    "Measured on the member",
    Quantity("at_region", FLAG, "The section is the middle of a region for studs", steers=True),
    Quantity("x_from", POSITION, "Start of the region"),
    Quantity("x_to", POSITION, "End of the region"),
    Quantity("to_pier", FLAG, "The region is between a peak of the live load's moment and a pier"),
    Quantity("P_span", FORCE, "Yield force of the lightest steel section in the region"),
    Quantity("P_pier", FORCE, "Yield force of the steel section at the pier"),
    Quantity("N_sc", NUMBER, "Studs in the region"),
    Quantity("at_stud_row", FLAG, "The studs' sizes are checked here", steers=True),
    along=True,
)
FORCES = AASHTO.at("6.10.10.4.2")
STRENGTH.quantity("P_pos", FORCE, "Force in the deck at the peak of positive moment")
STRENGTH.quantity("P_neg", FORCE, "Force in the deck over the pier")
STRENGTH.quantity("P_sc", FORCE, "Shear force on the studs of the region")
STRENGTH.rule(
    "P_pos = min(0.85 * f_ck * b_s * t_s, P_span)",
    FORCES,
    note="The Handbook's example takes the lightest section. One program takes that at the peak, which asks for more.",
    grade="C",
)
STRENGTH.rule("P_neg = min(0.45 * f_ck * b_s * t_s, P_pier)", FORCES, grade="A")
STRENGTH.rule("P_sc = P_pos", FORCES, when="not to_pier", case="to an end", grade="A")
STRENGTH.rule("P_sc = P_pos + P_neg", FORCES, when="to_pier", case="to a pier", grade="A")

STRENGTH.quantity("F_usc", STRESS, "Tensile strength of a stud")
STRENGTH.rule("F_usc = F_usc0", DEFINITION, when="F_usc0 > 0", case="given")
STRENGTH.rule("F_usc = 60 * ksi", USUAL, when="F_usc0 <= 0", case="usual")
STRENGTH.quantity("Q_n", FORCE, "Nominal shear resistance of a stud")
STRENGTH.quantity("phi_sc", NUMBER, "Resistance factor for studs")
STRENGTH.rule(
    "Q_n = min(0.5 * A_sc * sqrt(f_ck * (E / n_c)), A_sc * F_usc)",
    AASHTO.eq("6.10.10.4.3-1"),
    note="The concrete's modulus is taken as E/n.",
    grade="C",
)
STRENGTH.rule("phi_sc = 0.85", AASHTO.at("resistance factor for shear connectors"), grade="C")

STRENGTH.quantity("N_req", NUMBER, "Studs that the region needs")
STRENGTH.rule("N_req = P_sc / (phi_sc * Q_n)", AASHTO.at("Eqs. 6.10.10.4.1-1 and 6.10.10.4.1-2"), grade="A")
STRENGTH.limit_state(
    "stud-strength",
    "stud strength",
    demand="N_req",
    capacity="N_sc",
    nominal="N_req",
    when="at_region and has_studs",
    at_points=True,
)
STRENGTH.limit(
    Limit(
        "stud-number-needed",
        "not at_region",
        "No studs are left undescribed, for strength",
        AASHTO.at("6.10.10.4"),
        when="at_region and not has_studs",
        binding=False,
        at_points=True,
        need="studs for strength",
        lead="7/8 in (22 mm) thick, in the region centred",
        broken="({x_from} to {x_to}): at least {N_req}",
    )
)

# 6.10.10.1: sizes and spacing
STRENGTH.quantity("p_least", LENGTH, "Least pitch")
STRENGTH.quantity("h_scm", LENGTH, "Least height of a stud")
STRENGTH.rule("p_least = 6 * d_sc", AASHTO.at("6.10.10.1.2"), grade="C")
STRENGTH.rule("h_scm = 4 * d_sc", AASHTO.at("6.10.10.1"), grade="C")

requirement = partial(Limit, when="at_stud_row", requirement=True, fails=True, at_points=True)
for limit in (
    requirement(
        "stud-pitch-least",
        "p_sc >= p_least",
        "Least pitch of studs",
        AASHTO.at("6.10.10.1.2"),
        broken="the member does not comply: the pitch near {x} is {p_sc}, and at least {p_least} is required",
    ),
    requirement(
        "stud-pitch-most",
        "p_sc <= p_most",
        "Greatest pitch of studs",
        AASHTO.at("6.10.10.1.2"),
        broken="the member does not comply: the pitch near {x} is {p_sc}, and at most {p_most} is allowed",
    ),
    requirement(
        "studs-fit",
        "(n_sc0 - 1) * 4 * d_sc + d_sc + 2 * inch <= b_fc",
        "A row of studs fits on the flange",
        AASHTO.at("6.10.10.1.3"),
        broken="the member does not comply: {n_sc0} studs need a flange {(n_sc0 - 1) * 4 * d_sc + d_sc + 2 * inch} "
        "wide, and that near {x} is {b_fc}",
    ),
    requirement(
        "stud-height",
        "h_sc >= max(h_scm, t_h - t_fc + 2 * inch)",
        "A stud is tall enough, and reaches into the slab",
        AASHTO.at("6.10.10.1"),
        when="at_stud_row and h_sc > 0",
        broken="the member does not comply: the studs near {x} are {h_sc} tall, and need "
        "{max(h_scm, t_h - t_fc + 2 * inch)}",
    ),
    requirement(
        "stud-cover",
        "h_sc <= t_h - t_fc + t_s - 2 * inch",
        "Cover over a stud",
        AASHTO.at("6.10.10.1.4"),
        when="at_stud_row and h_sc > 0",
        broken="the member does not comply: the studs near {x} are {h_sc} tall, and may be at most "
        "{t_h - t_fc + t_s - 2 * inch}",
    ),
):
    STRENGTH.limit(limit)
