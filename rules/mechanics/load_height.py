"""A load above mid-depth is destabilising, and only the analysis has a term for it."""

from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import HAUNCH

NO_TERM = HAUNCH.at("the method has no load-height term")

NO_LOAD_ABOVE = Limit(
    "load-height",
    "e_load <= 0",
    "No transverse load above mid-depth",
    NO_TERM,
    broken="a load acts {e_load} from mid-depth, where it is destabilising; the method covers loads at mid-depth",
)

# Beside a continuous brace, the analysis stops at 100.
HEIGHT_CANNOT_MATTER = Limit(
    "load-height",
    "gamma_e_fork >= min(gamma_e_needed, 100)",
    "No transverse load above mid-depth, unless the analysis shows that it cannot matter",
    NO_TERM,
    when="e_load > 0 and not gradient_given and not guarded",
    broken="a load acts {e_load} from mid-depth, where it is destabilising. The analysis gives γe = {gamma_e_fork}, "
    "and this strength needs {gamma_e_needed}. Use a path that takes γe from the analysis",
)

LOAD_HEIGHT = Topic("height", "Lateral-torsional buckling strength")
LOAD_HEIGHT.quantity("gradient_given", FLAG, "The moment gradient factor is the user's own", steers=True)
LOAD_HEIGHT.quantity("k_needed", NUMBER, "Elastic buckling stress that the strength relies on, over the flange stress")
LOAD_HEIGHT.quantity("gamma_e_needed", NUMBER, "Least γe with which the strength stands")
LOAD_HEIGHT.rule(
    "k_needed = min(F_cr, F_e1 * (L_b / L_p)**2) / f_bu",
    NO_TERM,
    note="The strength stands if the analysis reaches the method's own elastic stress, or that at L_p.",
)
LOAD_HEIGHT.rule("gamma_e_needed = smallest(k_needed, where=ltb_checked)", NO_TERM)
