"""Slein and White (2019), §4.1 to §4.3: the nonprismatic geometry factor χ."""

from haunch.engine.quantity import ANGLE, INERTIA, LENGTH, NUMBER
from haunch.engine.rule import Limit

from . import slein_white_estimate as slein_white_estimate
from .sources import DEFINITION, SLEIN_WHITE, quantity, topic

quantity("beta", ANGLE, "Taper angle")
quantity("beta_1", ANGLE, "Angle of the shorter taper, positive if the depth falls towards the kink", signed=True)
quantity("beta_2", ANGLE, "Angle of the longer taper, positive if the depth falls towards the kink", signed=True)
quantity("I_ys", INERTIA, "I_y of the section's straight flange")
quantity("I_yi", INERTIA, "I_y of the section's inclined flange")
quantity("k_I", NUMBER, "Inclined flange's I_y over the straight flange's")
quantity("L_longest", LENGTH, "Longest run of unchanged plates")
quantity("I_yP", INERTIA, "I_y of the non-tapered flange")
quantity("I_yT", INERTIA, "I_y of the tapered flange")
quantity("r_I", NUMBER, "Flange inclination factor", signed=True)
quantity("r_DT", NUMBER, "Double taper factor", signed=True)
quantity("r_K", NUMBER, "Kinked-out flange factor", signed=True)

TAPER = topic("taper", "Nonprismatic geometry factor")
rule = TAPER.rule
_SINGLE, _DOUBLE, _HAUNCH = (SLEIN_WHITE.section(number) for number in ("4.1", "4.2", "4.3"))
_TWO_TAPERS = "tapers == 2 and not haunched"

_ANGLE = rule(
    "beta = 180 / pi * atan((h_max - h_min) / L_t)", _SINGLE, when="tapers != 2 or haunched", case="one taper or chord"
)
for n in "12":
    TAPER.restate(
        _ANGLE,
        {"beta": f"beta_{n}", "h_max": f"h_{n}", "h_min": "h_k", "L_t": f"L_{n}"},
        cite=_DOUBLE,
        when="",
        case="",
    )
rule("beta = max(abs(beta_1), abs(beta_2))", _DOUBLE, when=_TWO_TAPERS, case="two tapers")

rule("I_ys = I_yc", DEFINITION, when="line == 0", case="compression flange straight")
rule("I_ys = I_yt", DEFINITION, when="line != 0", case="tension flange straight")
rule("I_yi = I_yt", DEFINITION, when="line == 0", case="compression flange straight")
rule("I_yi = I_yc", DEFINITION, when="line != 0", case="tension flange straight")
rule("k_I = I_yi / I_ys", DEFINITION)
rule(
    "L_longest = largest(L_run, tie=k_I)",
    DEFINITION,
    note="With steps, I_yP and I_yT come from the longest run of unchanged plates. "
    "This gives the published values of both worked examples.",
)
rule("I_yP = at(I_ys, L_longest)", _SINGLE)
rule("I_yT = at(I_yi, L_longest)", _SINGLE)

rule(
    "r_I = min(0, -(0.02 * abs(beta) * (1 - 1 / (I_yT / I_yP))))",
    SLEIN_WHITE.eq("22"),
    when="not mid_straight and I_yP / I_yT <= 1",
    case="tapered flange not smaller",
)
rule("r_I = 0", _SINGLE, when="mid_straight or I_yP / I_yT > 1", case="tapered flange smaller, or both tapered")
rule("r_DT = 0.02 * (L_1 / L_b) * (beta_1 + beta_2) * (1 - h_min / h_max)**2", SLEIN_WHITE.eq("24"))
rule(
    "r_K = 0",
    _DOUBLE,
    when="beta_1 + beta_2 >= 0",
    case="kinked in",
    note="The paper says that a single taper is the limit β1 = β2; by its own sign rule it is β1 = −β2.",
)
rule(
    "r_K = min(0, 0.02 * (beta_1 + beta_2))",
    SLEIN_WHITE.eq("25a"),
    when="beta_1 + beta_2 < 0 and straight_compressed",
    case="kinked out, straight flange compressed",
)
rule(
    "r_K = min(0, 0.06 * (beta_1 + beta_2))",
    SLEIN_WHITE.eq("25b"),
    when="beta_1 + beta_2 < 0 and not straight_compressed",
    case="kinked out",
)

_TAPER_ANGLE = Limit("taper-angle", "beta <= 15", "Taper angle at most 15°", _SINGLE)
_DEPTH_RATIO = Limit("depth-ratio", "h_min / h_max >= 0.1", "Smallest depth at least 0.1 of the largest", _DOUBLE)
_KINKED_OUT = Limit(
    "kinked-out-angle", "min(beta_1, beta_2) >= -5", "Kinked-out angles at least −5°", _DOUBLE, "beta_1 + beta_2 < 0"
)
_SUBSCRIPTS = "The text consulted has r_l and r_k for r_I and r_K."

CHI = topic("geometry", "Nonprismatic geometry factor")
rule = CHI.rule

rule("chi = 1", SLEIN_WHITE.section("4"), when="tapers == 0", case="constant depth")
_ONE_TAPER = rule(
    "chi = 1 + r_I",
    SLEIN_WHITE.eq("21"),
    when="tapers == 1 and not haunched",
    case="single taper",
    limits=[_TAPER_ANGLE, _DEPTH_RATIO],
)
rule(
    "chi = 1 + r_I + r_DT + r_K",
    SLEIN_WHITE.eq("23a"),
    when=f"{_TWO_TAPERS} and inflections == 0",
    case="double taper, single curvature",
    note=_SUBSCRIPTS,
    limits=[_TAPER_ANGLE, _KINKED_OUT, _DEPTH_RATIO],
)
rule(
    "chi = min(1 + r_I + r_DT + r_K, 1)",
    SLEIN_WHITE.eq("23b"),
    when=f"{_TWO_TAPERS} and inflections > 0",
    case="double taper, reverse curvature",
    note=_SUBSCRIPTS,
    limits=[_TAPER_ANGLE, _KINKED_OUT, _DEPTH_RATIO],
)
CHI.restate(
    _ONE_TAPER,
    cite=SLEIN_WHITE.at("Eq. 21 and §4.3"),
    when="haunched",
    case="haunch",
    limits=[
        Limit("haunch-monotonic", "monotonic", "A haunch, or three or more tapers, only deepens one way", _HAUNCH),
        Limit("haunch-concave", "bulge <= 0", "A haunch is nowhere deeper than its chord", _HAUNCH, "monotonic"),
        Limit("haunch-angle", "beta <= 10", "Chord angle of a haunch at most 10°", _HAUNCH),
        Limit("haunch-overhang", "L_oh / L_b <= 0.2", "Overhang at most 0.2 of the length", _HAUNCH, "monotonic"),
        Limit("haunch-stiffener", "kink_stiffened", "A stiffener at the kink", _HAUNCH, "monotonic and L_oh > 0"),
        _DEPTH_RATIO,
    ],
)
