"""E3 and E7: the critical stress, and the effective area of slender plates."""

from haunch.engine.quantity import AREA, FORCE, LENGTH, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, HAUNCH

COMPRESSION = Topic("compression", "Axial strength")
TABLE = AISC.at("Table B4.1a")

# E3
COMPRESSION.quantity("F_ea", STRESS, "Elastic buckling stress at the section, under axial force")
COMPRESSION.quantity("F_cra", STRESS, "Critical stress under axial force")
COMPRESSION.rule("F_ea = P_e / A_g", HAUNCH.at("the smallest elastic load over the sections"))
COMPRESSION.rule("F_cra = 0.658**(F_y / F_ea) * F_y", AISC.eq("E3-2"), when="F_y / F_ea <= 2.25", case="inelastic")
COMPRESSION.rule("F_cra = 0.877 * F_ea", AISC.eq("E3-3"), when="F_y / F_ea > 2.25", case="elastic")

# Table B4.1a
COMPRESSION.quantity("lambda_ra_w", NUMBER, "Slender limit of the web in compression")
COMPRESSION.quantity("lambda_ra_f", NUMBER, "Slender limit of a flange in compression")
COMPRESSION.rule("lambda_ra_w = 1.49 * sqrt(E / F_y)", TABLE)
COMPRESSION.rule("lambda_ra_f = 0.56 * sqrt(E / F_y)", TABLE, when="as_rolled", case="rolled")
COMPRESSION.rule("lambda_ra_f = 0.64 * sqrt(k_c * E / F_y)", TABLE, when="not as_rolled", case="built-up")

# E7, with c_1 and c_2 of Table E7.1
PLATES = [
    {"p": "w", "plate": "web", "b": "h", "limit": "lambda_ra_w", "c_1": 0.18, "c_2": 1.31},
    {"p": "fc", "plate": "compression flange", "b": "b_fc", "limit": "lambda_ra_f", "c_1": 0.22, "c_2": 1.49},
    {"p": "ft", "plate": "other flange", "b": "b_ft", "limit": "lambda_ra_f", "c_1": 0.22, "c_2": 1.49},
]
COMPRESSION.quantity("lambda_a_{p}", NUMBER, "Slenderness of the {plate} under axial force", each=PLATES)
COMPRESSION.rule("lambda_a_w = h / t_w", TABLE)
COMPRESSION.rule("lambda_a_fc = b_fc / (2 * t_fc)", TABLE)
COMPRESSION.rule("lambda_a_ft = b_ft / (2 * t_ft)", TABLE)

COMPRESSION.quantity("P_n1", FORCE, "Compressive strength at the section")
COMPRESSION.quantity("P_n", FORCE, "Nominal compressive strength")
COMPRESSION.rule("P_n1 = F_cra * A_e", AISC.eq("E7-1"))
COMPRESSION.rule("P_n = smallest(P_n1)", HAUNCH.at("E3 and E7 at the worst section"))

COMPRESSION.quantity("b_e_{p}", LENGTH, "Effective width of the {plate} under axial force", each=PLATES)
COMPRESSION.rule(
    "b_e_{p} = {b}",
    AISC.eq("E7-2"),
    when="lambda_a_{p} <= {limit} * sqrt(F_y / F_cra)",
    case="fully effective",
    each=PLATES,
)
COMPRESSION.rule(
    "b_e_{p} = min({b} * (1 - {c_1} * sqrt(F_el_{p} / F_cra)) * sqrt(F_el_{p} / F_cra), {b})",
    AISC.eq("E7-3"),
    when="lambda_a_{p} > {limit} * sqrt(F_y / F_cra)",
    case="slender",
    each=PLATES,
)
COMPRESSION.quantity("F_el_{p}", STRESS, "Elastic local buckling stress of the {plate}", each=PLATES)
COMPRESSION.rule("F_el_{p} = ({c_2} * ({limit} / lambda_a_{p}))**2 * F_y", AISC.eq("E7-5"), each=PLATES)

COMPRESSION.quantity("A_e_{p}", AREA, "Effective area of the {plate}", each=PLATES)
COMPRESSION.quantity("A_e", AREA, "Effective area")
COMPRESSION.rule("A_e_{p} = b_e_{p} * t_{p}", AISC.at("E7"), each=PLATES)
COMPRESSION.rule("A_e = A_e_fc + A_e_w + A_e_ft", AISC.at("E7"))
