"""A rolled shape takes its properties from the table, in place of those of three plates."""

from haunch.engine.quantity import LENGTH, MODULUS, Quantity
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import HAUNCH, MECHANICS

DATABASE = "AISC Shapes Database v16.0"
_PLATES = ["t_w", "b_fc", "t_fc", "b_ft", "t_ft"]
_PROPERTIES = ["d", "h_o", "A_g", "I_x", "S_xc", "S_xt", "r_x", "I_y", "Z_y", "S_y", "r_y", "J", "C_w", "r_ts"]
TABULATED = dict.fromkeys([*_PLATES, *_PROPERTIES], DATABASE) | {"h": f"{DATABASE}, d less the flanges"}
"""The quantities that are then inputs, and their origin."""

SHAPE = Topic("shape", "Section properties", overrules=True)
SHAPE.inputs(
    DATABASE,
    Quantity("Z_x", MODULUS, "Plastic section modulus, major axis"),
    Quantity("k_des", LENGTH, "Distance from the outer face of a flange to the toe of its fillet"),
)
SHAPE.rule("y_c = d / 2", MECHANICS)
SHAPE.rule("y_s = d / 2", MECHANICS)
SHAPE.rule("M_p = F_yc * Z_x", MECHANICS)
SHAPE.rule("r_t = r_ts", HAUNCH.at("a tabulated shape's own radius of gyration"))
