"""A free end. Only the analysis knows how firmly a root is held, and what a load on the tip's flange does."""

from haunch.engine.quantity import NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic

from .sources import ANALYSIS, HAUNCH

BRACED_ENDS = Limit(
    "braced-ends",
    "not cantilever",
    "Both ends of the length are braced",
    HAUNCH.at("the method has no term for a free end"),
    broken="the length has a free end; the method covers lengths between braces",
)

# A path that takes C_b = 1 passes only if it would with the analysis's γe too.
TITLE = "Guard on a free end"
GUARD = HAUNCH.at("guard on a free end")
FREE_END = Topic("free-end", TITLE)

FREE_END.quantity("gamma_e_free", NUMBER, "γe by analysis, with the free end")
FREE_END.rule("gamma_e_free = solve(bending_factor, torsion_counted)", ANALYSIS, when="has_free_end and unbraced")

FREE_END.quantity("u_free", NUMBER, "Nominal ratio with that γe, if no strength above F_L counts")
FREE_END.quantity("u_free_max", NUMBER, "The largest of those")
FREE_END.rule("u_free_max = largest(u_free, where=ltb_checked)", GUARD)

BOUND = "u_free = max(f_bu / {F_L}, 1 / gamma_e_free) / {R}"
AISC_BOUND = Topic("free-end-aisc", TITLE)
AISC_BOUND.rule(BOUND.format(F_L="F_L", R="R_pg"), GUARD)
AASHTO_BOUND = Topic("free-end-aashto", TITLE)
AASHTO_BOUND.rule(BOUND.format(F_L="F_yr", R="R_b"), GUARD)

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
        "A pass does not depend on a C_b that the free end does not give",
        GUARD,
        when="has_free_end and unbraced and ratio <= 1 and not gradient_given",
        broken="the analysis gives γe = {gamma_e_free} and this strength needs {gamma_e_needed}, so the ratio could "
        "reach {ratio_free}. Use a path that takes γe from the analysis",
    )
)
