"""Reichenbach et al. (2020): the exact buckling moment of a section of length-weighted flanges."""

from haunch.engine.quantity import FLAG, INERTIA, LENGTH, MOMENT, NUMBER, Dimension
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.mechanics.cantilever import BRACED_ENDS
from haunch.rules.mechanics.load_height import NO_LOAD_ABOVE
from haunch.rules.mechanics.section import FLANGES, SECTION
from haunch.rules.slein_white.section_2_elastic_stress import TORSION_CONSTANT
from haunch.rules.vocabulary.sources import DEFINITION, HAUNCH, MECHANICS, REICHENBACH

MONOSYMMETRY = Topic("monosymmetry", "Section properties")
AVERAGE = Topic("average", "Length-weighted flanges")
WEIGHTED = Topic("weighted", "Weighted-average estimate of γe")
SECTION_FACTOR = Topic("analysis", "Buckling analysis and the choice of γe")

# Eq. 1, on the effective section
COMPACT_WEBS = HAUNCH.at("the paper's webs were compact")
WEIGHTED.quantity("M_cr", MOMENT, "Elastic buckling moment under uniform moment")
WEIGHTED.rule(
    "M_cr = pi**2 * E * I_y_eff / L_b**2 * (beta_x_eff / 2"
    " + sqrt((beta_x_eff / 2)**2 + C_w_eff / I_y_eff + G * J_cr / (E * I_y_eff) * (L_b**2 / pi**2)))",
    REICHENBACH.eq("1"),
)
WEIGHTED.quantity("web_distorts", FLAG, "The section's web is slender")
WEIGHTED.quantity("web_distorts_length", FLAG, "The web is slender somewhere in the length")
WEIGHTED.quantity("J_cr", INERTIA, "Torsion constant counted in M_cr")
WEIGHTED.rule("web_distorts = lambda_w > 5.7 * sqrt(E / F_yc)", COMPACT_WEBS)
WEIGHTED.rule("web_distorts_length = anywhere(web_distorts)", COMPACT_WEBS)
WEIGHTED.rule("J_cr = J_eff", REICHENBACH.eq("1"), when="keep_torsion or not web_distorts_length", case="counted")
WEIGHTED.rule("J_cr = 0", COMPACT_WEBS, when="not keep_torsion and web_distorts_length", case="slender web")

# Eq. 2, with its integral taken over each plate
MONOSYMMETRY.quantity("beta_x", LENGTH, "Coefficient of monosymmetry", signed=True)
MONOSYMMETRY.rule("beta_x = (Q_c + Q_w + Q_t) / I_x - 2 * y_o", REICHENBACH.eq("2"))

MONOSYMMETRY.quantity("y_fc", LENGTH, "Compression flange, from the centroid", signed=True)
MONOSYMMETRY.quantity("y_ft", LENGTH, "Tension flange, from the centroid", signed=True)
MONOSYMMETRY.quantity("y_w", LENGTH, "Mid-depth of the web, from the centroid", signed=True)
MONOSYMMETRY.rule("y_fc = t_fc / 2 - y_c", MECHANICS)
MONOSYMMETRY.rule("y_ft = d - t_ft / 2 - y_c", MECHANICS)
MONOSYMMETRY.rule("y_w = t_fc + h / 2 - y_c", MECHANICS)

PLATES = [
    {"Q": "Q_c", "p": "fc", "width": "b_fc", "height": "t_fc", "plate": "compression flange"},
    {"Q": "Q_t", "p": "ft", "width": "b_ft", "height": "t_ft", "plate": "tension flange"},
    {"Q": "Q_w", "p": "w", "width": "t_w", "height": "h", "plate": "web"},
]
MONOSYMMETRY.quantity("{Q}", Dimension(0, 5), "Integral of y(x² + y²) over the {plate}", signed=True, each=PLATES)
MONOSYMMETRY.rule("{Q} = A_{p} * y_{p} * (y_{p}**2 + {width}**2 / 12 + {height}**2 / 4)", MECHANICS, each=PLATES)

# Eq. 3
AVERAGE.quantity("rho_top", NUMBER, "Degree of monosymmetry")
AVERAGE.rule("rho_top = I_yc / (I_yc + I_yt)", REICHENBACH.eq("3"), when="side > 0", case="top compressed")
AVERAGE.rule("rho_top = I_yt / (I_yc + I_yt)", REICHENBACH.eq("3"), when="side < 0", case="bottom compressed")

# Eq. 4
SECTION_FACTOR.quantity("C_eff", NUMBER, "Effective section factor: the analysis over the estimate")
SECTION_FACTOR.rule("C_eff = gamma_e_eigenvalue / gamma_e_estimate", REICHENBACH.eq("4"))

# Eq. 5, for the width and the thickness of each flange
SECTION_4 = REICHENBACH.section("4")
AVERAGE.quantity("I_y{f}_small", INERTIA, "I_y of the smallest {flange} flange", each=FLANGES)
AVERAGE.quantity("I_y{f}_2", INERTIA, "I_y of the second smallest {flange} flange", each=FLANGES)
AVERAGE.quantity("I_y{f}_large", INERTIA, "I_y of the largest {flange} flange", each=FLANGES)
AVERAGE.quantity("x_{f}_small", NUMBER, "Share of the length with the smallest {flange} flange", each=FLANGES)
AVERAGE.rule("I_y{f}_small = smallest(I_y{f})", SECTION_4, each=FLANGES)
AVERAGE.rule("I_y{f}_2 = smallest(I_y{f}, where=I_y{f} > I_y{f}_small)", SECTION_4, each=FLANGES)
AVERAGE.rule("I_y{f}_large = largest(I_y{f})", SECTION_4, each=FLANGES)
AVERAGE.rule("x_{f}_small = at(share_{f}, I_y{f}_small)", SECTION_4, each=FLANGES)

SIZES = [
    {"size": "b_fc", "f": "c", "Noun": "Width", "noun": "width", "flange": "compression"},
    {"size": "t_fc", "f": "c", "Noun": "Thickness", "noun": "thickness", "flange": "compression"},
    {"size": "b_ft", "f": "t", "Noun": "Width", "noun": "width", "flange": "tension"},
    {"size": "t_ft", "f": "t", "Noun": "Thickness", "noun": "thickness", "flange": "tension"},
]
AVERAGE.quantity("{size}_small", LENGTH, "{Noun} of the smallest {flange} flange", each=SIZES)
AVERAGE.quantity("{size}_2", LENGTH, "{Noun} of the second smallest {flange} flange", each=SIZES)
AVERAGE.quantity("{size}_eff", LENGTH, "Effective {noun} of the {flange} flange", each=SIZES)
AVERAGE.rule("{size}_small = at({size}, I_y{f}_small)", SECTION_4, each=SIZES)
AVERAGE.rule("{size}_2 = at({size}, I_y{f}_2)", SECTION_4, each=SIZES)
AVERAGE.rule(
    "{size}_eff = {size}_small * (1 - (1 - x_{f}_small)**n) + {size}_2 * (1 - x_{f}_small)**n",
    REICHENBACH.eq("5"),
    when="I_y{f}_large > I_y{f}_small",
    case="stepped",
    each=SIZES,
)
AVERAGE.rule(
    "{size}_eff = {size}_small",
    REICHENBACH.eq("5"),
    when="not I_y{f}_large > I_y{f}_small",
    case="unchanged",
    each=SIZES,
)

AVERAGE.quantity("n", NUMBER, "Exponent of the weighted average")
AVERAGE.quantity("t_w_eff", LENGTH, "Thickness of the web (effective section)")
AVERAGE.rule("n = 2", REICHENBACH.section("5"))
AVERAGE.rule("t_w_eff = smallest(t_w)", HAUNCH.at("the paper's webs have no steps"))

# The properties that Eq. 1 needs, worked again with the effective plates
PROPERTIES = [SECTION, TORSION_CONSTANT, MONOSYMMETRY]
EFFECTIVE_PLATES = {
    "h": "h_min",
    "t_w": "t_w_eff",
    "b_fc": "b_fc_eff",
    "t_fc": "t_fc_eff",
    "b_ft": "b_ft_eff",
    "t_ft": "t_ft_eff",
}
WEIGHTED.rework(PROPERTIES, ["beta_x", "I_y", "C_w", "J"], EFFECTIVE_PLATES, suffix="_eff", of="effective section")

WEIGHTED.rule(
    "gamma_e_estimate = M_cr / M_max",
    DEFINITION,
    note="The paper covers uniform moment only, so the largest moment is treated as uniform.",
    limits=[
        Limit(
            "average-depth",
            "tapers == 0",
            "Constant depth",
            SECTION_4,
            broken="the depth varies; the study covers constant depth",
        ),
        Limit(
            "average-curvature",
            "inflections == 0",
            "Single curvature",
            REICHENBACH.section("2"),
            broken="the moment reverses; the study covers single curvature",
        ),
        Limit(
            "average-rho-least",
            "rho_top >= 0.091",
            "Degree of monosymmetry at least 0.091",
            REICHENBACH.section("3.2"),
            broken="the degree of monosymmetry is {rho_top}; the study covers down to 0.091",
        ),
        Limit(
            "average-rho-most",
            "rho_top <= 0.91",
            "Degree of monosymmetry at most 0.91",
            REICHENBACH.section("3.2"),
            broken="the degree of monosymmetry is {rho_top}; the study covers up to 0.91",
        ),
        Limit(
            "average-rho-usual",
            "rho_top >= 0.2 and rho_top <= 0.5",
            "Degree of monosymmetry within 0.2 to 0.5, where the paper states its accuracy",
            REICHENBACH.section("3.2"),
            binding=False,
            broken="the degree of monosymmetry is {rho_top}, so the estimate may be less accurate than stated",
        ),
        Limit(
            "average-sections",
            "sections <= 3",
            "At most three different sections",
            REICHENBACH.section("3.3"),
            broken="the length has {sections} different sections; the study covers up to 3",
        ),
        Limit(
            "average-transitions",
            "steps <= 4",
            "At most four transitions",
            REICHENBACH.section("3.3"),
            broken="the length has {steps} steps; the study covers up to 4",
        ),
        Limit(
            "average-multiplier",
            "max(I_yc_large / I_yc_small, I_yt_large / I_yt_small) <= 6.75",
            "A flange's I_y grows by at most 6.75",
            REICHENBACH.section("3.3"),
            broken="a flange's I_y grows by {max(I_yc_large / I_yc_small, I_yt_large / I_yt_small)}; "
            "the study covers up to 6.75",
        ),
        Limit(
            "average-length-least",
            "L_b / h_o_eff >= 5",
            "Length at least 5 depths",
            REICHENBACH.section("3.1"),
            broken="the length is {L_b / h_o_eff} depths; the study covers down to 5",
        ),
        Limit(
            "average-length-most",
            "L_b / h_o_eff <= 30",
            "Length at most 30 depths",
            REICHENBACH.section("3.1"),
            broken="the length is {L_b / h_o_eff} depths; the study covers up to 30",
        ),
        NO_LOAD_ABOVE,
        BRACED_ENDS,
    ],
)
