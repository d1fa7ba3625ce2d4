"""From the strengths of the sections to the nominal ratio in flexure."""

from haunch.engine.quantity import MOMENT, NUMBER
from haunch.engine.topic import Topic

from .sources import DEFINITION

EVERY_SECTION = Topic("every-section", "Lateral-torsional buckling strength")
EVERY_SECTION.rule("ltb_checked = M_u > 0", DEFINITION)

NOMINAL = Topic("nominal", "Verdict")

NOMINAL.quantity("M_n", MOMENT, "Nominal flexural strength")
NOMINAL.rule("M_n = min(M_ltb, M_sec)", DEFINITION, when="ltb_checked", case="buckling checked")
NOMINAL.rule("M_n = M_sec", DEFINITION, when="not ltb_checked", case="section alone")

NOMINAL.quantity("u_ltb", NUMBER, "Moment over the lateral-torsional buckling strength")
NOMINAL.quantity("u", NUMBER, "Moment over the nominal strength")
NOMINAL.rule("u_ltb = M_u / M_ltb", DEFINITION)
NOMINAL.rule("u = M_u / M_n", DEFINITION)

NOMINAL.quantity("ltb_ratio", NUMBER, "Largest nominal ratio for lateral-torsional buckling")
NOMINAL.rule("ltb_ratio = largest(u_ltb, where=ltb_checked, tie=M_u)", DEFINITION, when="bent", case="bent")
NOMINAL.rule("ltb_ratio = 0", DEFINITION, when="not bent", case="no moment")

NOMINAL.quantity("flexure_ratio", NUMBER, "Largest nominal ratio in flexure")
NOMINAL.rule("flexure_ratio = largest(u, tie=M_u)", DEFINITION, when="bent", case="bent")
NOMINAL.rule("flexure_ratio = 0", DEFINITION, when="not bent", case="no moment")
