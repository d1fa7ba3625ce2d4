"""H1: axial force with flexure."""

from haunch.engine.quantity import FORCE, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.sources import AISC, DEFINITION

INTERACTION = Topic("interaction", "Verdict")

FORCES = [{"F": "P", "kind": "compressive", "clause": "E1"}, {"F": "T", "kind": "tensile", "clause": "D2"}]
INTERACTION.quantity("{F}_c", FORCE, "Available {kind} strength", each=FORCES)
INTERACTION.rule("{F}_c = 0.9 * {F}_n", AISC.at("{clause}"), when="not asd", case="LRFD", each=FORCES)
INTERACTION.rule("{F}_c = {F}_n / 1.67", AISC.at("{clause}"), when="asd", case="ASD", each=FORCES)

INTERACTION.quantity("axial_ratio", NUMBER, "Design ratio in axial force")
INTERACTION.rule("axial_ratio = P_u / P_c", AISC.at("H1"), when="P_u > 0 and T_u <= 0", case="compression")
INTERACTION.rule("axial_ratio = T_u / T_c", AISC.at("H1"), when="P_u <= 0 and T_u > 0", case="tension")
INTERACTION.rule("axial_ratio = max(P_u / P_c, T_u / T_c)", AISC.at("H1"), when="P_u > 0 and T_u > 0", case="both")

INTERACTION.rule(
    "interaction_ratio = bending_ratio", DEFINITION, when="not (P_u > 0 or T_u > 0)", case="no axial force", was="ratio"
)
INTERACTION.rule(
    "interaction_ratio = axial_ratio + 8 / 9 * bending_ratio",
    AISC.eq("H1-1a"),
    when="(P_u > 0 or T_u > 0) and axial_ratio >= 0.2",
    case="large axial force",
    was="ratio",
)
INTERACTION.rule(
    "interaction_ratio = axial_ratio / 2 + bending_ratio",
    AISC.eq("H1-1b"),
    when="(P_u > 0 or T_u > 0) and axial_ratio < 0.2",
    case="small axial force",
    was="ratio",
)
