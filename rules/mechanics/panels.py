"""The panel of web between two stiffeners: its mean section, and whether it is an end panel."""

from haunch.engine.quantity import AREA, FLAG, LENGTH, NUMBER, STRESS, Quantity
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DG25_2011, HAUNCH, MECHANICS

PANEL = Topic("panel", "Shear strength")
ENDS = [{"e": "left", "outer": "first"}, {"e": "right", "outer": "last"}]

PANEL.inputs(
    "Measured on the member",
    Quantity("in_panel", FLAG, "The section lies between two stiffeners"),
    Quantity("uniform_panel", FLAG, "The section is the same throughout the panel"),
    Quantity("d_o", LENGTH, "Spacing of the panel's stiffeners, AISC's a"),
    Quantity("A_side", AREA, "Area of the panel's web, seen from the side"),
    Quantity("h_pmin", LENGTH, "Smallest web depth in the panel"),
    Quantity("h_pmax", LENGTH, "Largest web depth in the panel"),
    Quantity("t_wp", LENGTH, "Smallest web thickness in the panel"),
    Quantity("F_ywp", STRESS, "Lowest yield stress of the web in the panel"),
    Quantity("t_p_top", LENGTH, "Smallest thickness of the top flange in the panel"),
    Quantity("t_p_bot", LENGTH, "Smallest thickness of the bottom flange in the panel"),
    Quantity("A_p_top", AREA, "Smallest area of the top flange in the panel"),
    Quantity("A_p_bot", AREA, "Smallest area of the bottom flange in the panel"),
    Quantity("b_fp", LENGTH, "Smallest flange width in the panel"),
    Quantity("h_st", LENGTH, "Web depth at the nearer stiffener"),
    Quantity("a_left", LENGTH, "Distance from the panel to the member's left end"),
    Quantity("a_right", LENGTH, "Distance from the panel to the member's right end"),
    Quantity("h_left", LENGTH, "Web depth at the panel's left stiffener"),
    Quantity("h_right", LENGTH, "Web depth at the panel's right stiffener"),
    Quantity("first_panel", FLAG, "The panel is the first from the left"),
    Quantity("last_panel", FLAG, "The panel is the last from the left"),
    Quantity("continues_left", FLAG, "The girder is continuous beyond its left end"),
    Quantity("continues_right", FLAG, "The girder is continuous beyond its right end"),
    along=True,
)

# The mean section, with each plate at its smallest
PANEL.quantity("tapered_panel", FLAG, "The depth varies in the panel")
PANEL.quantity("h_avg", LENGTH, "Mean web depth of the panel")
PANEL.quantity("d_avg", LENGTH, "Mean overall depth of the panel, with its thinnest flanges")
PANEL.quantity("A_fp", AREA, "Area of the panel's two flanges, each at its smallest")
PANEL.rule("tapered_panel = h_pmax > h_pmin", MECHANICS)
PANEL.rule("h_avg = h_pmin", MECHANICS, when="not tapered_panel", case="constant depth")
PANEL.rule("h_avg = A_side / d_o", DG25_2011.section("5.6"), when="tapered_panel", case="tapered", basis="derived")
PANEL.rule("d_avg = h_avg + t_p_top + t_p_bot", MECHANICS)
PANEL.rule("A_fp = A_p_top + A_p_bot", MECHANICS)

# A tension field needs web beyond the panel to anchor it.
ANCHOR = HAUNCH.at("web that anchors a tension field")
PANEL.quantity("k_{e}", NUMBER, "Share of the depth that must lie to the {e} of an interior panel", each=ENDS)
PANEL.rule("k_{e} = 0.5", ANCHOR, when="{outer}_panel", case="bare web beyond", each=ENDS)
PANEL.rule("k_{e} = 0.25", ANCHOR, when="not {outer}_panel", case="a panel beyond", each=ENDS)

PANEL.quantity("end_panel", FLAG, "The panel is at an end of the girder")
PANEL.rule(
    "end_panel = (not continues_left and a_left < k_left * h_left)"
    " or (not continues_right and a_right < k_right * h_right)",
    ANCHOR,
)
