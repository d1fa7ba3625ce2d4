"""Tables 3.4.1-1 and 3.4.1-2: the load factors of the combinations that [bridge] makes.

One factor holds for a load along the whole girder, and the load modifier η is 1.
"""

from haunch.rules.vocabulary.sources import AASHTO

FATIGUE = {"I": 1.75, "II": 0.8}

COMBINATIONS = [
    # The name, the kind of load, the factors on DC, DW and the live load, and the grade of the evidence.
    ("Strength I", "strength", 1.25, 1.5, 1.75, "A"),
    ("Strength I, least DC and DW", "strength", 0.9, 0.65, 1.75, "C"),
    ("Strength I, least DC", "strength", 0.9, 1.5, 1.75, "C"),
    ("Strength I, least DW", "strength", 1.25, 0.65, 1.75, "C"),
    ("Strength IV", "strength", 1.5, 1.5, 0.0, "C"),
    ("Service II", "service", 1.0, 1.0, 1.3, "A"),
    ("Fatigue I", "fatigue", 0.0, 0.0, FATIGUE["I"], "B"),
    ("Fatigue II", "fatigue", 0.0, 0.0, FATIGUE["II"], "B"),
]
TABLES = AASHTO.at("Tables 3.4.1-1 and 3.4.1-2")
