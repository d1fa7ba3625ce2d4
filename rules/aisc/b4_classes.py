"""Table B4.1b: compact, noncompact and slender webs and flanges in flexure."""

from haunch.engine.quantity import FLAG, LENGTH
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC

CLASSES = Topic("aisc", "Section strength")
TABLE = AISC.at("Table B4.1b")

CLASSES.rule("lambda_rw = 5.7 * sqrt(E / F_y)", TABLE)
CLASSES.rule("slender_web = lambda_w > lambda_rw", TABLE)

CLASSES.quantity("h_p", LENGTH, "Twice the depth of the web in compression at the plastic moment")
CLASSES.rule("h_p = 2 * D_cp", TABLE)
CLASSES.rule("lambda_pw = 3.76 * sqrt(E / F_y)", TABLE, when="symmetric", case="doubly symmetric")
CLASSES.rule(
    "lambda_pw = min(h_c / h_p * sqrt(E / F_y) / (0.54 * (M_p / min(M_yc, M_yt)) - 0.09)**2, lambda_rw)",
    TABLE,
    when="not symmetric and h_p > 0",
    case="singly symmetric",
)
CLASSES.rule("lambda_pw = lambda_rw", TABLE, when="not symmetric and h_p <= 0", case="web all in tension")

CLASSES.quantity("compact_symmetric", FLAG, "Doubly symmetric with a compact web, so that F2 and F3 apply")
CLASSES.rule("compact_symmetric = symmetric and lambda_w <= lambda_pw", AISC.at("F2 and F3"))

CLASSES.rule("lambda_pf = 0.38 * sqrt(E / F_y)", TABLE)
CLASSES.rule("lambda_rf = sqrt(E / F_y)", TABLE, when="as_rolled", case="rolled")
CLASSES.rule("lambda_rf = 0.95 * sqrt(k_c * E / F_Lf)", TABLE, when="not as_rolled", case="built-up")
