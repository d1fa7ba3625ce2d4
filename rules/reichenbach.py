"""Reichenbach et al. (2020): the exact buckling moment of a section of length-weighted flanges."""

from haunch.engine.quantity import FLAG, INERTIA, LENGTH, MOMENT, NUMBER, Dimension
from haunch.engine.rule import Limit

from .section import SECTION
from .slein_white_estimate import LOAD_HEIGHT
from .sources import DEFINITION, HAUNCH, MECHANICS, REICHENBACH, quantity, topic

quantity("n", NUMBER, "Exponent of the weighted average")
quantity("t_w_eff", LENGTH, "Thickness of the web (effective section)")
quantity("rho_top", NUMBER, "Degree of monosymmetry")

AVERAGE = topic("average", "Length-weighted flanges")
rule = AVERAGE.rule
_FOUR = REICHENBACH.section("4")

rule("n = 2", REICHENBACH.section("5"))
for f, word in (("c", "compression"), ("t", "tension")):
    for rank, meaning in (("small", "smallest"), ("2", "second smallest"), ("large", "largest")):
        quantity(f"I_y{f}_{rank}", INERTIA, f"I_y of the {meaning} {word} flange")
    quantity(f"x_{f}_small", NUMBER, f"Share of the length with the smallest {word} flange")
    rule(f"I_y{f}_small = smallest(I_y{f})", _FOUR)
    rule(f"I_y{f}_large = largest(I_y{f})", _FOUR)
    rule(f"x_{f}_small = at(share_{f}, I_y{f}_small)", _FOUR)
    stepped = f"I_y{f}_large > I_y{f}_small"
    rule(f"I_y{f}_2 = smallest(I_y{f}, where=I_y{f} > I_y{f}_small)", _FOUR)
    for size, noun in (("b", "Width"), ("t", "Thickness")):
        name = f"{size}_f{f}"
        quantity(f"{name}_small", LENGTH, f"{noun} of the smallest {word} flange")
        quantity(f"{name}_2", LENGTH, f"{noun} of the second smallest {word} flange")
        quantity(f"{name}_eff", LENGTH, f"Effective {noun.lower()} of the {word} flange")
        rule(f"{name}_small = at({name}, I_y{f}_small)", _FOUR)
        rule(f"{name}_2 = at({name}, I_y{f}_2)", _FOUR)
        rule(
            f"{name}_eff = {name}_small * (1 - (1 - x_{f}_small)**n) + {name}_2 * (1 - x_{f}_small)**n",
            REICHENBACH.eq("5"),
            when=stepped,
            case="stepped",
        )
        rule(f"{name}_eff = {name}_small", REICHENBACH.eq("5"), when=f"not {stepped}", case="unchanged")
rule("t_w_eff = smallest(t_w)", HAUNCH.at("the paper's webs have no steps"))
rule("rho_top = I_yc / (I_yc + I_yt)", REICHENBACH.eq("3"), when="side > 0", case="top compressed")
rule("rho_top = I_yt / (I_yc + I_yt)", REICHENBACH.eq("3"), when="side < 0", case="bottom compressed")

quantity("y_fc", LENGTH, "Compression flange, from the centroid", signed=True)
quantity("y_ft", LENGTH, "Tension flange, from the centroid", signed=True)
quantity("y_w", LENGTH, "Mid-depth of the web, from the centroid", signed=True)
quantity("beta_x", LENGTH, "Coefficient of monosymmetry", signed=True)
for _part, _noun in (("c", "compression flange"), ("t", "tension flange"), ("w", "web")):
    quantity(f"Q_{_part}", Dimension(0, 5), f"Integral of y(x² + y²) over the {_noun}", signed=True)

MONOSYMMETRY = topic("monosymmetry", "Section properties")
rule = MONOSYMMETRY.rule

rule("y_fc = t_fc / 2 - y_c", MECHANICS)
rule("y_ft = d - t_ft / 2 - y_c", MECHANICS)
rule("y_w = t_fc + h / 2 - y_c", MECHANICS)
_RECTANGLE = rule("Q_c = A_fc * y_fc * (y_fc**2 + b_fc**2 / 12 + t_fc**2 / 4)", MECHANICS)
MONOSYMMETRY.restate(_RECTANGLE, {"Q_c": "Q_t", "A_fc": "A_ft", "y_fc": "y_ft", "b_fc": "b_ft", "t_fc": "t_ft"})
MONOSYMMETRY.restate(_RECTANGLE, {"Q_c": "Q_w", "A_fc": "A_w", "y_fc": "y_w", "b_fc": "t_w", "t_fc": "h"})
rule("beta_x = (Q_c + Q_w + Q_t) / I_x - 2 * y_o", REICHENBACH.eq("2"))

quantity("web_distorts", FLAG, "The section's web is slender")
quantity("web_distorts_length", FLAG, "The web is slender somewhere in the length")
quantity("J_cr", INERTIA, "Torsion constant counted in M_cr")
quantity("M_cr", MOMENT, "Elastic buckling moment under uniform moment")

WEIGHTED = topic("weighted", "Weighted-average estimate of γe")
rule = WEIGHTED.rule
_SIZES = {"h": "h_min"} | {name: f"{name}_eff" for name in ("b_fc", "t_fc", "b_ft", "t_ft", "t_w")}
for _target in ("beta_x", "I_y", "C_w", "J"):
    WEIGHTED.rework([*SECTION.rules, *MONOSYMMETRY.rules], _target, _SIZES, "_eff", "effective section")

_COMPACT_WEBS = HAUNCH.at("the paper's webs were compact")
rule("web_distorts = lambda_w > 5.7 * sqrt(E / F_yc)", _COMPACT_WEBS)
rule("web_distorts_length = anywhere(web_distorts)", _COMPACT_WEBS)
rule("J_cr = J_eff", REICHENBACH.eq("1"), when="keep_torsion or not web_distorts_length", case="counted")
rule("J_cr = 0", _COMPACT_WEBS, when="not keep_torsion and web_distorts_length", case="slender web")
EXACT_MOMENT = rule(
    "M_cr = pi**2 * E * I_y_eff / L_b**2 * (beta_x_eff / 2"
    " + sqrt((beta_x_eff / 2)**2 + C_w_eff / I_y_eff + G * J_cr / (E * I_y_eff) * (L_b**2 / pi**2)))",
    REICHENBACH.eq("1"),
)
_SPANS, _RHO, _STEPS = (REICHENBACH.section(number) for number in ("3.1", "3.2", "3.3"))
rule(
    "gamma_e_estimate = M_cr / M_max",
    DEFINITION,
    note="The paper covers uniform moment only, so the largest moment is treated as uniform.",
    limits=[
        Limit("average-depth", "tapers == 0", "Constant depth", _FOUR),
        Limit("average-curvature", "inflections == 0", "Single curvature", REICHENBACH.section("2")),
        Limit("average-rho-least", "rho_top >= 0.091", "Degree of monosymmetry at least 0.091", _RHO),
        Limit("average-rho-most", "rho_top <= 0.91", "Degree of monosymmetry at most 0.91", _RHO),
        Limit(
            "average-rho-usual",
            "rho_top >= 0.2 and rho_top <= 0.5",
            "Degree of monosymmetry within 0.2 to 0.5, where the paper states its accuracy",
            _RHO,
            binding=False,
        ),
        Limit("average-sections", "sections <= 3", "At most three different sections", _STEPS),
        Limit("average-transitions", "steps <= 4", "At most four transitions", _STEPS),
        Limit(
            "average-multiplier",
            "max(I_yc_large / I_yc_small, I_yt_large / I_yt_small) <= 6.75",
            "A flange's I_y grows by at most 6.75",
            _STEPS,
        ),
        Limit("average-length-least", "L_b / h_o_eff >= 5", "Length at least 5 depths", _SPANS),
        Limit("average-length-most", "L_b / h_o_eff <= 30", "Length at most 30 depths", _SPANS),
        LOAD_HEIGHT,
    ],
)
quantity("C_eff", NUMBER, "Effective section factor: the analysis over the estimate")
