"""H1: axial force with flexure about either axis."""

from functools import partial

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import FORCE, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DEFINITION, HAUNCH

INTERACTION = Topic("interaction", "Verdict")

FORCES = [{"F": "P", "kind": "compressive", "clause": "E1"}, {"F": "T", "kind": "tensile", "clause": "D2"}]
INTERACTION.quantity("{F}_c", FORCE, "Available {kind} strength", each=FORCES)
INTERACTION.rule("{F}_c = 0.9 * {F}_n", AISC.at("{clause}"), when="not asd", case="LRFD", each=FORCES)
INTERACTION.rule("{F}_c = {F}_n / 1.67", AISC.at("{clause}"), when="asd", case="ASD", each=FORCES)

INTERACTION.quantity("axial_ratio", NUMBER, "Design ratio in axial force")
INTERACTION.rule("axial_ratio = P_u / P_c", AISC.at("H1"), when="P_u > 0 and T_u <= 0", case="compression")
INTERACTION.rule("axial_ratio = T_u / T_c", AISC.at("H1"), when="P_u <= 0 and T_u > 0", case="tension")
INTERACTION.rule("axial_ratio = max(P_u / P_c, T_u / T_c)", AISC.at("H1"), when="P_u > 0 and T_u > 0", case="both")
COMPRESSED = partial(
    LimitState, "axial-compression", "axial compression", strength="P_n", at="P_n", part_of="axial-force"
)
STRETCHED = partial(LimitState, "axial-tension", "axial tension", strength="T_n", at="T_n", part_of="axial-force")
INTERACTION.declare(
    LimitState(
        "axial-force",
        "axial force",
        "axial_ratio",
        "axial_ratio",
        ratio="axial_ratio",
        when="(P_u > 0 or T_u > 0) and not own_interaction",
    ),
    COMPRESSED("P_u / P_c", where="not by_section"),
    STRETCHED("T_u / T_c", where="not by_section"),
)

INTERACTION.rule("combined = P_u > 0 or T_u > 0 or (bent and bent_y)", DEFINITION)

# Each ratio is the largest in the length, wherever it occurs.
INTERACTION.rule(
    "interaction_ratio = axial_ratio + 8 / 9 * bending_ratio",
    AISC.eq("H1-1a"),
    when="not bent_y and (P_u > 0 or T_u > 0) and axial_ratio >= 0.2",
    case="large axial force",
    was="ratio",
)
INTERACTION.rule(
    "interaction_ratio = axial_ratio + 8 / 9 * (bending_ratio + minor_ratio)",
    AISC.eq("H1-1a"),
    when="bent_y and (P_u > 0 or T_u > 0) and axial_ratio >= 0.2",
    case="large axial force, both axes",
    was="ratio",
)
INTERACTION.rule(
    "interaction_ratio = axial_ratio / 2 + bending_ratio",
    AISC.eq("H1-1b"),
    when="not bent_y and (P_u > 0 or T_u > 0) and axial_ratio < 0.2",
    case="small axial force",
    was="ratio",
)
INTERACTION.rule(
    "interaction_ratio = axial_ratio / 2 + (bending_ratio + minor_ratio)",
    AISC.eq("H1-1b"),
    when="bent_y and (P_u > 0 or T_u > 0) and axial_ratio < 0.2",
    case="small axial force, both axes",
    was="ratio",
)
INTERACTION.rule(
    "interaction_ratio = bending_ratio + minor_ratio",
    AISC.eq("H1-1b"),
    when="bent_y and not (P_u > 0 or T_u > 0)",
    case="no axial force, both axes",
)
INTERACTION.rule(
    "interaction_ratio = bending_ratio",
    DEFINITION,
    when="not bent_y and not (P_u > 0 or T_u > 0)",
    case="no axial force",
    was="ratio",
)
INTERACTION.limit(
    Limit(
        "steel-alone",
        "not composite",
        "No composite deck",
        HAUNCH.at("scope of the AISC-based paths"),
        binding=False,
        broken="this path checks the steel alone under the whole moment. The deck only braces the top flange",
    )
)
