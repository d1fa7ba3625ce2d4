"""§3.1, Eqs. 5 to 7: the manual estimate of γe."""

from haunch.engine.quantity import NUMBER
from haunch.engine.topic import Topic
from haunch.rules.mechanics.cantilever import BRACED_ENDS
from haunch.rules.mechanics.load_height import NO_LOAD_ABOVE
from haunch.rules.mechanics.moments import QUARTER_POINTS
from haunch.rules.vocabulary.sources import SLEIN_WHITE

from .section_4_4_steps import STEP_LIMITS

ESTIMATE = Topic("manual", "Manual estimate of γe")
STRESS_RATIO = Topic("stresses", "Elastic buckling of each section")
GRADIENT = Topic("gradient", "Ratios at the quarter points")

ESTIMATE.rule(
    "gamma_e_estimate = C_b / rho_max", SLEIN_WHITE.eq("5"), limits=[*STEP_LIMITS, NO_LOAD_ABOVE, BRACED_ENDS]
)

STRESS_RATIO.quantity("rho", NUMBER, "Flange stress over elastic buckling stress, f_bu/F_e1")
STRESS_RATIO.rule("rho = f_bu / F_e1", SLEIN_WHITE.section("3.1"))
GRADIENT.quantity("rho_max", NUMBER, "Largest f_bu/F_e1")
GRADIENT.rule("rho_max = largest(rho)", SLEIN_WHITE.section("3.1"))

ESTIMATE.rule(
    "C_b = 4 * rho_max * chi / sqrt(rho_max**2 + 4 * rho_A**2 + 7 * rho_B**2 + 4 * rho_C**2)", SLEIN_WHITE.eq("6")
)

# Near a step, §4.4 gives these instead.
GRADIENT.quantity("rho_{point}", NUMBER, "f_bu/F_e1 at point {point}", each=QUARTER_POINTS)
GRADIENT.rule(
    "rho_{point} = largest(rho, where=position == {at})",
    SLEIN_WHITE.section("3.1"),
    when="not step_near_{point}",
    case="no step near",
    each=QUARTER_POINTS,
)

ESTIMATE.quantity("C_b_prismatic", NUMBER, "C_b from the moments alone, to which Eq. 6 reduces on a prismatic length")
ESTIMATE.rule("C_b_prismatic = 4 * M_max / sqrt(M_max**2 + 4 * M_A**2 + 7 * M_B**2 + 4 * M_C**2)", SLEIN_WHITE.eq("7"))
