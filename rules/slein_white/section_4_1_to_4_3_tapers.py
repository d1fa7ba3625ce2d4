"""§4.1 to §4.3, Eqs. 21 to 25: the nonprismatic geometry factor χ."""

from haunch.engine.quantity import ANGLE, INERTIA, LENGTH, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION, SLEIN_WHITE

CHI = Topic("geometry", "Nonprismatic geometry factor")
TAPER = Topic("taper", "Nonprismatic geometry factor")

TAPER_ANGLE = Limit(
    "taper-angle",
    "beta <= 15",
    "Taper angle at most 15°",
    SLEIN_WHITE.section("4.1"),
    broken="the taper is {beta}; the estimate covers up to 15°",
)
KINKED_OUT_ANGLE = Limit(
    "kinked-out-angle",
    "min(beta_1, beta_2) >= -5",
    "Kinked-out angles at least −5°",
    SLEIN_WHITE.section("4.2"),
    when="beta_1 + beta_2 < 0",
    broken="the tapers that kink out are {beta_1} and {beta_2}; the estimate covers down to −5°",
)
DEPTH_RATIO = Limit(
    "depth-ratio",
    "h_min / h_max >= 0.1",
    "Smallest depth at least 0.1 of the largest",
    SLEIN_WHITE.section("4.2"),
    broken="the smallest depth is {h_min / h_max} of the largest; the estimate covers down to 0.1",
)

CHI.rule("chi = 1", SLEIN_WHITE.section("4"), when="tapers == 0", case="constant depth")

# §4.1, a single taper
CHI.rule(
    "chi = 1 + r_I",
    SLEIN_WHITE.eq("21"),
    when="tapers == 1 and not haunched",
    case="single taper",
    limits=[TAPER_ANGLE, DEPTH_RATIO],
)

TAPER.quantity("r_I", NUMBER, "Flange inclination factor", signed=True)
TAPER.rule(
    "r_I = min(0, -(0.02 * abs(beta) * (1 - 1 / (I_yT / I_yP))))",
    SLEIN_WHITE.eq("22"),
    when="not mid_straight and I_yP / I_yT <= 1",
    case="tapered flange not smaller",
)
TAPER.rule(
    "r_I = 0",
    SLEIN_WHITE.section("4.1"),
    when="mid_straight or I_yP / I_yT > 1",
    case="tapered flange smaller, or both tapered",
)

TAPER.quantity("beta", ANGLE, "Taper angle")
TAPER.rule(
    "beta = 180 / pi * atan((h_max - h_min) / L_t)",
    SLEIN_WHITE.section("4.1"),
    when="tapers != 2 or haunched",
    case="one taper or chord",
)

TAPER.quantity("I_ys", INERTIA, "I_y of the section's straight flange")
TAPER.quantity("I_yi", INERTIA, "I_y of the section's inclined flange")
TAPER.quantity("k_I", NUMBER, "Inclined flange's I_y over the straight flange's")
TAPER.quantity("L_longest", LENGTH, "Longest run of unchanged plates")
TAPER.quantity("I_yP", INERTIA, "I_y of the non-tapered flange")
TAPER.quantity("I_yT", INERTIA, "I_y of the tapered flange")
TAPER.rule("I_ys = I_yc", DEFINITION, when="line == 0", case="compression flange straight")
TAPER.rule("I_ys = I_yt", DEFINITION, when="line != 0 and not unequal_tapers", case="tension flange straight")
TAPER.rule("I_yi = I_yt", DEFINITION, when="line == 0", case="compression flange straight")
TAPER.rule("I_yi = I_yc", DEFINITION, when="line != 0 and not unequal_tapers", case="tension flange straight")
TAPER.rule("I_ys = min(I_yc, I_yt)", SLEIN_WHITE.section("4.1"), when="unequal_tapers", case="both tapered")
TAPER.rule("I_yi = max(I_yc, I_yt)", SLEIN_WHITE.section("4.1"), when="unequal_tapers", case="both tapered")
TAPER.rule("k_I = I_yi / I_ys", DEFINITION)
TAPER.rule(
    "L_longest = largest(L_run, tie=k_I)",
    DEFINITION,
    note="With steps, I_yP and I_yT come from the longest run of unchanged plates. "
    "This gives the published values of both worked examples.",
)
TAPER.rule("I_yP = at(I_ys, L_longest)", SLEIN_WHITE.section("4.1"))
TAPER.rule("I_yT = at(I_yi, L_longest)", SLEIN_WHITE.section("4.1"))

# §4.2, a double taper
CHI.rule(
    "chi = 1 + r_I + r_DT + r_K",
    SLEIN_WHITE.eq("23a"),
    when="tapers == 2 and not haunched and inflections == 0",
    case="double taper, single curvature",
    note="The text consulted has r_l and r_k for r_I and r_K.",
    limits=[TAPER_ANGLE, KINKED_OUT_ANGLE, DEPTH_RATIO],
)
CHI.rule(
    "chi = min(1 + r_I + r_DT + r_K, 1)",
    SLEIN_WHITE.eq("23b"),
    when="tapers == 2 and not haunched and inflections > 0",
    case="double taper, reverse curvature",
    note="The text consulted has r_l and r_k for r_I and r_K.",
    limits=[TAPER_ANGLE, KINKED_OUT_ANGLE, DEPTH_RATIO],
)
TAPER.rule(
    "beta = max(abs(beta_1), abs(beta_2))",
    SLEIN_WHITE.section("4.2"),
    when="tapers == 2 and not haunched",
    case="two tapers",
)

TAPER.quantity("r_DT", NUMBER, "Double taper factor", signed=True)
TAPER.rule("r_DT = 0.02 * (L_1 / L_b) * (beta_1 + beta_2) * (1 - h_min / h_max)**2", SLEIN_WHITE.eq("24"))

BOTH_TAPERS = [{"n": 1, "which": "shorter"}, {"n": 2, "which": "longer"}]
TAPER.quantity(
    "beta_{n}",
    ANGLE,
    "Angle of the {which} taper, positive if the depth falls towards the kink",
    signed=True,
    each=BOTH_TAPERS,
)
TAPER.rule("beta_{n} = 180 / pi * atan((h_{n} - h_k) / L_{n})", SLEIN_WHITE.section("4.2"), each=BOTH_TAPERS)

TAPER.quantity("r_K", NUMBER, "Kinked-out flange factor", signed=True)
TAPER.rule(
    "r_K = 0",
    SLEIN_WHITE.section("4.2"),
    when="beta_1 + beta_2 >= 0",
    case="kinked in",
    note="The paper says that a single taper is the limit β1 = β2; by its own sign rule it is β1 = −β2.",
)
TAPER.rule(
    "r_K = min(0, 0.02 * (beta_1 + beta_2))",
    SLEIN_WHITE.eq("25a"),
    when="beta_1 + beta_2 < 0 and straight_compressed",
    case="kinked out, straight flange compressed",
)
TAPER.rule(
    "r_K = min(0, 0.06 * (beta_1 + beta_2))",
    SLEIN_WHITE.eq("25b"),
    when="beta_1 + beta_2 < 0 and not straight_compressed",
    case="kinked out",
)

# §4.3, a haunch, taken as a single taper along its chord
CHI.rule(
    "chi = 1 + r_I",
    SLEIN_WHITE.at("Eq. 21 and §4.3"),
    when="haunched",
    case="haunch",
    limits=[
        Limit(
            "haunch-monotonic",
            "monotonic",
            "A haunch, or three or more tapers, only deepens one way",
            SLEIN_WHITE.section("4.3"),
            broken="the depth both rises and falls; the estimate covers a haunch that deepens one way",
        ),
        Limit(
            "haunch-concave",
            "bulge <= 0",
            "A haunch is nowhere deeper than its chord",
            SLEIN_WHITE.section("4.3"),
            when="monotonic",
            broken="the web is {bulge} deeper than its chord; the estimate covers only a concave haunch",
        ),
        Limit(
            "haunch-angle",
            "beta <= 10",
            "Chord angle of a haunch at most 10°",
            SLEIN_WHITE.section("4.3"),
            broken="the haunch's chord slopes at {beta}; the estimate covers up to 10°",
        ),
        Limit(
            "haunch-overhang",
            "L_oh / L_b <= 0.2",
            "Overhang at most 0.2 of the length",
            SLEIN_WHITE.section("4.3"),
            when="monotonic",
            broken="the level overhang is {L_oh / L_b} of the length; the estimate covers up to 0.2",
        ),
        Limit(
            "haunch-stiffener",
            "kink_stiffened",
            "A stiffener at the kink",
            SLEIN_WHITE.section("4.3"),
            when="monotonic and L_oh > 0",
            broken="no stiffener stands where the haunch turns level; the estimate needs one",
        ),
        DEPTH_RATIO,
    ],
)
