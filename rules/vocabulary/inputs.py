"""What is measured on a section and on an unbraced length. A key that is read as typed is declared in the schema."""

from haunch.engine.quantity import FLAG, FORCE, LENGTH, MOMENT, NUMBER, POSITION, STRESS, Quantity
from haunch.engine.topic import Topic

INPUTS = Topic("inputs", "Inputs")

# At each section
INPUTS.inputs(
    "Member file, [member] and [steel]",
    Quantity("h", LENGTH, "Clear depth of the web"),
    Quantity("t_w", LENGTH, "Thickness of the web"),
    Quantity("b_fc", LENGTH, "Width of the compression flange"),
    Quantity("t_fc", LENGTH, "Thickness of the compression flange"),
    Quantity("b_ft", LENGTH, "Width of the tension flange"),
    Quantity("t_ft", LENGTH, "Thickness of the tension flange"),
    Quantity("F_yc", STRESS, "Yield stress of the compression flange"),
    Quantity("F_yt", STRESS, "Yield stress of the tension flange"),
    Quantity("F_yw", STRESS, "Yield stress of the web"),
    along=True,
)
INPUTS.inputs(
    "Member file, [[load]]",
    Quantity("M_u", MOMENT, "Required moment, in magnitude"),
    Quantity("M_f", MOMENT, "Required moment, positive if it compresses this flange", signed=True),
    Quantity("M_uy", MOMENT, "Required moment about the minor axis, in magnitude"),
    Quantity("P_u1", FORCE, "Required compression at the section"),
    Quantity("T_u1", FORCE, "Required tension at the section"),
    Quantity("P_x", FORCE, "Axial force at the section, compression positive", signed=True),
    Quantity("V_u", FORCE, "Required shear, in magnitude: as given, or else the slope of the moment"),
    Quantity("V_up", FORCE, "Largest required shear in the panel"),
    Quantity("side", NUMBER, "The flange taken in compression: 1 top, −1 bottom", signed=True),
    Quantity("load_side", FLAG, "This flange is on the side from which the transverse load comes"),
    along=True,
)
INPUTS.inputs(
    "Measured on the member",
    Quantity("x", POSITION, "Distance from the member's left end"),
    Quantity("position", NUMBER, "Position, as a share of the unbraced length", signed=True),
    Quantity("inside", FLAG, "The section is within the unbraced length"),
    Quantity("in_bay", FLAG, "The section is between the same braces against twist"),
    Quantity("braced", FLAG, "This flange has braces of its own in the bay"),
    Quantity("held", FLAG, "The compression flange is braced continuously here"),
    Quantity("held_t", FLAG, "The tension flange is braced continuously here"),
    Quantity("slope_c", NUMBER, "Slope of the compression flange"),
    Quantity("slope_t", NUMBER, "Slope of the tension flange"),
    Quantity("narrows", FLAG, "The depth does not grow in the direction in which the moment does"),
    Quantity("line", NUMBER, "Distance from the compression flange to the straight line, as a share of h"),
    Quantity("step", NUMBER, "Label of the step at this section; 0 for none"),
    Quantity("group", NUMBER, "Label of the group of steps closer than 0.25 Lb; 0 for none"),
    Quantity("L_run", LENGTH, "Length over which these plates run unchanged"),
    Quantity("share", NUMBER, "Share of the length with these plates or smaller ones"),
    Quantity("share_c", NUMBER, "Share of the length with this compression flange"),
    Quantity("share_t", NUMBER, "Share of the length with this tension flange"),
    along=True,
)

INPUTS.inputs(
    "Member file, [member] and [steel]",
    Quantity("sized", FLAG, "The size of the nearer stiffener is given"),
    Quantity("paired", FLAG, "The nearer stiffener is a pair of plates"),
    Quantity("b_st", LENGTH, "Width of one stiffener plate"),
    Quantity("t_st", LENGTH, "Thickness of the stiffener"),
    Quantity("F_yst", STRESS, "Yield stress of the stiffener"),
    along=True,
)

# At each brace
INPUTS.inputs(
    "Measured on the member",
    Quantity("at_brace", FLAG, "A brace holds this flange here"),
    Quantity("one_flange", FLAG, "The brace holds one flange alone"),
    Quantity("near_inflection", FLAG, "The brace is this flange's nearest to an inflection point"),
    Quantity("L_br", LENGTH, "Distance to the next brace of this flange"),
    Quantity("L_brc", LENGTH, "Distance to the next brace of either flange"),
    Quantity("M_br", MOMENT, "Largest moment that compresses this flange over that distance"),
    Quantity("M_br_least", MOMENT, "Smallest moment on this flange up to its next brace; 0 if the sign changes"),
    along=True,
)

# For the whole length
INPUTS.inputs(
    "Member file, [steel]",
    Quantity("E", STRESS, "Elastic modulus"),
    Quantity("G", STRESS, "Shear modulus"),
)
INPUTS.inputs(
    "Member file, [member]",
    Quantity("L_b", LENGTH, "Unbraced length"),
    Quantity("L_y", LENGTH, "Longest distance between lateral braces in the bay"),
    Quantity("L_z", LENGTH, "Distance between the braces against twist"),
    Quantity("rolled", FLAG, "The member is rolled"),
    Quantity("mid_straight", FLAG, "The web's mid-depth is the straight line"),
    Quantity("unequal_tapers", FLAG, "Both flanges slope, at different angles"),
    Quantity("flange_braced", FLAG, "The bay has braces on one flange"),
    Quantity("both_held", FLAG, "Both flanges are braced continuously"),
    Quantity("braces_within", NUMBER, "Number of braces on one flange within the length"),
    Quantity("uniform_member", FLAG, "The section is the same throughout the member"),
    Quantity("has_panels", FLAG, "The member has web between stiffeners", steers=True),
    Quantity("stiffeners_listed", FLAG, "The stiffeners are described"),
    Quantity("kink_stiffened", FLAG, "A stiffener stands at the kink before the overhang"),
)
INPUTS.inputs(
    "Member file, [[load]]",
    Quantity("bent", FLAG, "The length carries moment", steers=True),
    Quantity("unbraced", FLAG, "The moment compresses a flange that is not braced continuously", steers=True),
    Quantity("braces_loaded", FLAG, "Some brace of the length is loaded", steers=True),
    Quantity("under_deck", FLAG, "The top flange is braced all along, and no load acts upwards"),
    Quantity("has_minor_moment", FLAG, "A minor-axis moment is applied in the length", steers=True),
    Quantity("bay_bent", FLAG, "The bay carries moment", steers=True),
    Quantity("cut", FLAG, "Braces on the compression flange cut the bay into several lengths"),
    Quantity("bay_side", NUMBER, "The flange whose braces cut the bay: 1 top, −1 bottom, 0 none", signed=True),
    Quantity("pushed", FLAG, "A transverse load pushes the section towards that flange"),
    Quantity("compression_braced", FLAG, "A brace within the length holds a flange that is in compression there"),
    Quantity("inflections", NUMBER, "Number of inflection points"),
    Quantity("straight_compressed", FLAG, "The moment compresses only the straight flange"),
    Quantity(
        "e_load",
        LENGTH,
        "Largest height of a transverse load above mid-depth (below it, for an upward load)",
        signed=True,
    ),
    Quantity("composite", FLAG, "The load acts on the girder with its hardened deck"),
    Quantity("f_l_top", STRESS, "First-order lateral bending stress in the top flange, the most in the length"),
    Quantity("f_l_bottom", STRESS, "First-order lateral bending stress in the bottom flange, the most in the length"),
    Quantity("axial_varies", FLAG, "The axial force is variable along the member", steers=True),
    Quantity("P_u", FORCE, "Largest required compression in the bay; 0 if the length has none"),
    Quantity("T_u", FORCE, "Largest required tension in the length"),
    Quantity("T_least", FORCE, "Smallest required tension in the length; 0 if some of it has none"),
)
INPUTS.inputs(
    "Member file, [check]",
    Quantity("asd", FLAG, "The design basis is ASD"),
    Quantity("L_x", LENGTH, "Effective length in the plane of the web"),
    Quantity("has_free_end", FLAG, "The member has a free end"),
    Quantity("cantilever", FLAG, "This length has a free end"),
    Quantity("restrained", FLAG, "The analysis is told to count end fixity or continuity"),
    Quantity("continuous", FLAG, "The analysis is told to model the whole member"),
    Quantity("compare", FLAG, "The analysis is run beside every manual estimate", steers=True),
)
INPUTS.inputs(
    "Measured on the member",
    Quantity("prismatic", FLAG, "The section is the same throughout the length"),
    Quantity("tapers", NUMBER, "Number of runs of the web's edge; 0 at constant depth"),
    Quantity("haunched", FLAG, "The depth follows a curve, or three or more tapers"),
    Quantity("h_min", LENGTH, "Smallest web depth in the length"),
    Quantity("h_max", LENGTH, "Largest web depth in the length"),
    Quantity("steepest", NUMBER, "Slope of the steepest taper, or of a curve's chord"),
    Quantity("L_t", LENGTH, "Length of the tapered portion"),
    Quantity("L_1", LENGTH, "Length of the shorter taper"),
    Quantity("L_2", LENGTH, "Length of the longer taper"),
    Quantity("h_1", LENGTH, "Web depth at the outer end of the shorter taper"),
    Quantity("h_2", LENGTH, "Web depth at the outer end of the longer taper"),
    Quantity("h_k", LENGTH, "Web depth at the kink"),
    Quantity("monotonic", FLAG, "The depth only rises, or only falls"),
    Quantity("bulge", LENGTH, "Most by which the web is deeper than its chord"),
    Quantity("L_oh", LENGTH, "Length of the level overhang at the deep end"),
    Quantity("steps", NUMBER, "Number of steps in the length"),
    Quantity("sections", NUMBER, "Number of different sets of plates"),
    Quantity("close_steps", FLAG, "Some steps are closer together than 0.25 Lb"),
    Quantity("step_near_A", FLAG, "A step lies in a quarter length next to point A"),
    Quantity("step_near_B", FLAG, "A step lies in a quarter length next to point B"),
    Quantity("step_near_C", FLAG, "A step lies in a quarter length next to point C"),
    Quantity("stepped_ends", NUMBER, "Ends with larger flanges: 1, or 2 alike; 0 for any other pattern"),
    Quantity("L_st", LENGTH, "Length of one stepped end"),
    Quantity("L_end", LENGTH, "Distance of a lone step from the end with the smaller moment"),
    Quantity("end_smaller", FLAG, "The section at that end is the smaller, and the moment peaks in the other"),
)
INPUTS.inputs(
    "Member file, units",
    Quantity("si", FLAG, "The units are SI", steers=True),
    Quantity("ksi", STRESS, "One ksi"),
    Quantity("MPa", STRESS, "One MPa"),
    Quantity("inch", LENGTH, "One inch"),
)
