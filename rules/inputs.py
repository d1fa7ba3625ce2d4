"""What the rules are told about a section and about an unbraced length."""

from haunch.engine.quantity import FLAG, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension

from .sources import quantity

_SIGNED = {"M_f", "side", "position", "e_load", "bay_side"}


def _inputs(origin: str, along: bool, *rows: tuple[str, Dimension, str]) -> None:
    for name, dimension, meaning in rows:
        quantity(name, dimension, meaning, origin=origin, along=along, signed=name in _SIGNED)


_inputs(
    "Member file, [member] and [steel]",
    True,
    ("h", LENGTH, "Clear depth of the web"),
    ("t_w", LENGTH, "Thickness of the web"),
    ("b_fc", LENGTH, "Width of the compression flange"),
    ("t_fc", LENGTH, "Thickness of the compression flange"),
    ("b_ft", LENGTH, "Width of the tension flange"),
    ("t_ft", LENGTH, "Thickness of the tension flange"),
    ("F_yc", STRESS, "Yield stress of the compression flange"),
    ("F_yt", STRESS, "Yield stress of the tension flange"),
    ("F_yw", STRESS, "Yield stress of the web"),
)
_inputs(
    "Member file, [[load]]",
    True,
    ("M_u", MOMENT, "Required moment, in magnitude"),
    ("M_f", MOMENT, "Required moment, positive if it compresses this flange"),
    ("side", NUMBER, "The flange taken in compression: 1 top, −1 bottom"),
    ("load_side", FLAG, "This flange is on the side from which the transverse load comes"),
)
_inputs(
    "Measured on the member",
    True,
    ("position", NUMBER, "Position, as a share of the unbraced length"),
    ("inside", FLAG, "The section is within the unbraced length"),
    ("in_bay", FLAG, "The section is between the same braces against twist"),
    ("braced", FLAG, "This flange has braces of its own in the bay"),
    ("line", NUMBER, "Distance from the compression flange to the straight line, as a share of h"),
    ("step", NUMBER, "Label of the step at this section; 0 for none"),
    ("group", NUMBER, "Label of the group of steps closer than 0.25 Lb; 0 for none"),
    ("L_run", LENGTH, "Length over which these plates run unchanged"),
    ("share", NUMBER, "Share of the length with these plates or smaller ones"),
    ("share_c", NUMBER, "Share of the length with this compression flange"),
    ("share_t", NUMBER, "Share of the length with this tension flange"),
)
_inputs("Member file, [steel]", False, ("E", STRESS, "Elastic modulus"), ("G", STRESS, "Shear modulus"))
_inputs(
    "Member file, [member]",
    False,
    ("L_b", LENGTH, "Unbraced length"),
    ("L_y", LENGTH, "Longest distance between lateral braces in the bay"),
    ("L_z", LENGTH, "Distance between the braces against twist"),
    ("rolled", FLAG, "The member is rolled"),
    ("mid_straight", FLAG, "The web's mid-depth is the straight line"),
    ("flange_braced", FLAG, "The bay has braces on one flange"),
    ("braces_within", NUMBER, "Number of braces on one flange within the length"),
    ("uniform_member", FLAG, "The section is the same throughout the member"),
    ("kink_stiffened", FLAG, "A stiffener stands at the kink before the overhang"),
)
_inputs(
    "Member file, [[load]]",
    False,
    ("bent", FLAG, "The length carries moment"),
    ("bay_bent", FLAG, "The bay carries moment"),
    ("cut", FLAG, "Braces on the compression flange cut the bay into several lengths"),
    ("bay_side", NUMBER, "The flange whose braces cut the bay: 1 top, −1 bottom, 0 none"),
    ("pushed", FLAG, "A transverse load pushes the section towards that flange"),
    ("compression_braced", FLAG, "A brace within the length holds a flange that is in compression there"),
    ("inflections", NUMBER, "Number of inflection points"),
    ("straight_compressed", FLAG, "The moment compresses only the straight flange"),
    ("e_load", LENGTH, "Largest height of a transverse load above mid-depth (below it, for an upward load)"),
    ("P_u", FORCE, "Largest required compression in the bay"),
    ("T_u", FORCE, "Largest required tension in the length"),
)
_inputs(
    "Member file, [check]",
    False,
    ("asd", FLAG, "The design basis is ASD"),
    ("L_x", LENGTH, "Effective length in the plane of the web"),
    ("keep_torsion", FLAG, "The analysis is told to keep St Venant torsion"),
    ("restrained", FLAG, "The analysis is told to count end fixity or continuity"),
    ("continuous", FLAG, "The analysis is told to model the whole member"),
    ("compare", FLAG, "The analysis is run beside every manual estimate"),
)
_inputs(
    "Measured on the member",
    False,
    ("prismatic", FLAG, "The section is the same throughout the length"),
    ("tapers", NUMBER, "Number of runs of the web's edge; 0 at constant depth"),
    ("haunched", FLAG, "The depth follows a curve, or three or more tapers"),
    ("h_min", LENGTH, "Smallest web depth in the length"),
    ("h_max", LENGTH, "Largest web depth in the length"),
    ("steepest", NUMBER, "Slope of the steepest taper, or of a curve's chord"),
    ("L_t", LENGTH, "Length of the tapered portion"),
    ("L_1", LENGTH, "Length of the shorter taper"),
    ("L_2", LENGTH, "Length of the longer taper"),
    ("h_1", LENGTH, "Web depth at the outer end of the shorter taper"),
    ("h_2", LENGTH, "Web depth at the outer end of the longer taper"),
    ("h_k", LENGTH, "Web depth at the kink"),
    ("monotonic", FLAG, "The depth only rises, or only falls"),
    ("bulge", LENGTH, "Most by which the web is deeper than its chord"),
    ("L_oh", LENGTH, "Length of the level overhang at the deep end"),
    ("steps", NUMBER, "Number of steps in the length"),
    ("sections", NUMBER, "Number of different sets of plates"),
    ("close_steps", FLAG, "Some steps are closer together than 0.25 Lb"),
    ("step_near_A", FLAG, "A step lies in a quarter length next to point A"),
    ("step_near_B", FLAG, "A step lies in a quarter length next to point B"),
    ("step_near_C", FLAG, "A step lies in a quarter length next to point C"),
    ("stepped_ends", NUMBER, "Ends with larger flanges: 1, or 2 alike; 0 for any other pattern"),
    ("L_st", LENGTH, "Length of one stepped end"),
    ("L_end", LENGTH, "Distance of a lone step from the end with the smaller moment"),
    ("end_smaller", FLAG, "The section at that end is the smaller, and the moment peaks in the other"),
)
_inputs("AASHTO (2017), A6.1", False, ("F_A6", STRESS, "Highest grade for Appendix A6: 70 ksi, or 485 MPa"))
