"""A section with holes. It is seen so that the flange that is checked is the tension flange."""

from haunch.engine.quantity import AREA, FLAG, LENGTH, NUMBER, Quantity
from haunch.engine.topic import Topic

HOLES = Topic("holes", "Holes")
HOLES.inputs(
    "Member file, [member]",
    Quantity("at_holes", FLAG, "There are holes in the tension flange here", steers=True),
    Quantity("n_ht", NUMBER, "Number of holes across the tension flange"),
    Quantity("w_ht", LENGTH, "Sum of the diameters in the tension flange"),
    Quantity("n_hc", NUMBER, "Number of holes across the other flange"),
    Quantity("w_hc", LENGTH, "Sum of the diameters in the other flange"),
    Quantity("U_0", NUMBER, "Shear lag factor, as given; 0 if it is not"),
    along=True,
)
HOLES.quantity("A_nt", AREA, "Net area of the tension flange")
