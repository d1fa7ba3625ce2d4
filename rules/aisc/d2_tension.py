"""D2: tensile yielding of the gross section."""

from haunch.engine.quantity import FORCE
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC

TENSION = Topic("compression", "Axial strength")
TENSION.quantity("T_n1", FORCE, "Tensile yield strength at the section")
TENSION.quantity("T_n", FORCE, "Nominal tensile strength")
TENSION.rule("T_n1 = F_y * A_g", AISC.eq("D2-1"))
TENSION.rule("T_n = smallest(T_n1)", AISC.eq("D2-1"))
