"""A free end. Only the analysis knows how firmly a root is held, and what a load on the tip's flange does."""

from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import ANALYSIS, DEFINITION, HAUNCH

BRACED_ENDS = Limit(
    "braced-ends",
    "not cantilever",
    "Both ends of the length are braced",
    HAUNCH.at("the method has no term for a free end"),
    broken="the length has a free end; the method covers lengths between braces",
)

# A path that takes C_b = 1 passes only if it would with the analysis's γe too.
TITLE = "Guard on a free end or a high load"
GUARD = HAUNCH.at("guard on a free end or a high load")
FREE_END = Topic("free-end", TITLE)

FREE_END.quantity("guarded", FLAG, "A pass is tested against the analysis", steers=True)
FREE_END.rule("guarded = has_free_end", DEFINITION)

# So does a tabulated shape with a load above mid-depth. For plates, a released limit covers that.
TOP_LOAD = Topic("free-end-shape", TITLE, replaces=[FREE_END])
TOP_LOAD.rule("guarded = has_free_end or e_load > 0", DEFINITION)

FREE_END.quantity("gamma_e_free", NUMBER, "γe by analysis, with the real ends and heights of load")
FREE_END.rule("gamma_e_free = solve(bending_factor, torsion_counted)", ANALYSIS, when="guarded and unbraced")

FREE_END.quantity("u_free", NUMBER, "Nominal ratio with that γe, if no strength above F_L counts")
FREE_END.quantity("u_free_max", NUMBER, "The largest of those")
FREE_END.rule("u_free_max = largest(u_free, where=ltb_checked)", GUARD)

AISC_BOUND = Topic("free-end-aisc", TITLE)
AISC_BOUND.rule("u_free = max(f_bu / F_L, 1 / gamma_e_free) / R_pg", GUARD)
AASHTO_BOUND = Topic("free-end-aashto", TITLE)
AASHTO_BOUND.rule("u_free = max(f_bu / F_yr, 1 / gamma_e_free) / R_b", GUARD)

FREE_END.quantity("ratio_free", NUMBER, "Most that the design ratio could be with that γe")
FREE_END.rule(
    "ratio_free = interaction_ratio + bending_ratio / flexure_ratio"
    " * max(min(1 / gamma_e_free - 1 / gamma_e_needed, u_free_max - flexure_ratio), 0)",
    GUARD,
    note="A nominal ratio grows no faster than 1/γe, and no section is weaker than the lesser of F_L and its "
    "elastic buckling stress.",
)
FREE_END.limit(
    Limit(
        "free-end-doubted",
        "ratio_free <= 1",
        "A pass does not depend on a C_b that a free end or a high load takes away",
        GUARD,
        when="guarded and unbraced and ratio <= 1 and not gradient_given",
        broken="the analysis gives γe = {gamma_e_free} and this strength needs {gamma_e_needed}, so the ratio could "
        "reach {ratio_free}. Use a path that takes γe from the analysis",
    )
)
