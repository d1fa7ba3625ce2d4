"""From the strengths of the sections to the nominal ratio in flexure, and from all the ratios to the verdict."""

from haunch.engine.quantity import FLAG, MOMENT, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION

EVERY_SECTION = Topic("every-section", "Lateral-torsional buckling strength")
EVERY_SECTION.rule("ltb_checked = M_u > 0 and not held", DEFINITION)

NOMINAL = Topic("nominal", "Verdict")

NOMINAL.quantity("M_n", MOMENT, "Nominal flexural strength")
NOMINAL.rule("M_n = min(M_ltb, M_sec)", DEFINITION, when="ltb_checked", case="buckling checked")
NOMINAL.rule("M_n = M_sec", DEFINITION, when="not ltb_checked", case="section alone")

NOMINAL.quantity("u_ltb", NUMBER, "Ratio for lateral-torsional buckling")
NOMINAL.quantity("u", NUMBER, "Moment over the nominal strength")
NOMINAL.rule("u_ltb = M_u / M_ltb", DEFINITION)
NOMINAL.rule("u = M_u / M_n", DEFINITION)

NOMINAL.quantity("ltb_ratio", NUMBER, "Largest nominal ratio for lateral-torsional buckling")
NOMINAL.rule("ltb_ratio = largest(u_ltb, where=ltb_checked, tie=M_u)", DEFINITION, when="unbraced", case="bent")
NOMINAL.rule("ltb_ratio = 0", DEFINITION, when="not bent", case="no moment")
NOMINAL.rule("ltb_ratio = 0", DEFINITION, when="bent and not unbraced", case="braced continuously")

NOMINAL.quantity("flexure_ratio", NUMBER, "Largest nominal ratio in flexure")
NOMINAL.rule("flexure_ratio = largest(u, tie=M_u)", DEFINITION, when="bent", case="bent")
NOMINAL.rule("flexure_ratio = 0", DEFINITION, when="not bent", case="no moment")

VERDICT = Topic("verdict", "Verdict")

# Release 0.1.0 checked no shear. Its files keep their ratios, unless they would pass with a web that fails.
VERDICT.quantity("shear_joins", FLAG, "Shear counts in the ratio even where the web carries it", steers=True)
VERDICT.quantity("shear_counts", FLAG, "Shear counts in the ratio", steers=True)
VERDICT.quantity("stiffener_fails", FLAG, "A stiffener that the web needs is too small", steers=True)
VERDICT.rule("shear_joins = shear_asked", DEFINITION)
VERDICT.rule(
    "shear_counts = shear_checked and (shear_joins or (interaction_ratio <= 1 and shear_ratio > 1))", DEFINITION
)
VERDICT.rule("stiffener_fails = has_panels and stiffener_ratio > 1", DEFINITION)

VERDICT.quantity("ratio", NUMBER, "Design ratio")
VERDICT.rule("ratio = interaction_ratio", DEFINITION, when="not shear_counts", case="shear apart")
VERDICT.rule(
    "ratio = max(interaction_ratio, shear_ratio)",
    DEFINITION,
    when="shear_counts and not stiffener_fails",
    case="with shear",
)
VERDICT.rule(
    "ratio = max(interaction_ratio, shear_ratio, stiffener_ratio)",
    DEFINITION,
    when="shear_counts and stiffener_fails",
    case="with a stiffener that fails",
)

# A later path has no earlier results to keep.
WITH_SHEAR = Topic("with-shear", "Verdict", replaces=[VERDICT])
WITH_SHEAR.rule("shear_joins = 1", DEFINITION)
