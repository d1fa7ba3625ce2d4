"""A brace on one flange is no fork, so the whole bay is analysed."""

from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import ANALYSIS, DEFINITION, HAUNCH

BAY = Topic("bay", "Buckling of the whole bay")
NO_FORK = HAUNCH.at("a brace on one flange is no fork")

BAY.quantity("slender_bay", FLAG, "Some section of the bay is slender")
BAY.quantity("bay_torsion", FLAG, "The analysis of the bay counts St Venant torsion")
BAY.rule("slender_bay = anywhere(slender, among=in_bay and side == bay_side, tie=lambda_w)", ANALYSIS, when="cut")
BAY.rule("bay_torsion = keep_torsion or not slender_bay", ANALYSIS)

BAY.quantity("gamma_e_fork", NUMBER, "γe of this length between forks")
BAY.quantity("gamma_e_weakest", NUMBER, "Lowest γe of the bay's lengths, each between forks")
BAY.quantity("gamma_e_cut", NUMBER, "The γe between forks that the bay is set against")
BAY.rule(
    "gamma_e_fork = solve(fork_factor, torsion_counted)",
    ANALYSIS,
    when="cut or (unbraced and (e_load > 0 or under_deck))",
)
BAY.rule("gamma_e_weakest = solve(weakest_factor, bay_torsion)", ANALYSIS, when="cut")
BAY.rule(
    "gamma_e_cut = gamma_e_weakest",
    NO_FORK,
    when="not pushed",
    case="weakest length",
    note="A lightly loaded length always buckles above its bay, so the bay is set against its weakest length.",
)
BAY.rule(
    "gamma_e_cut = gamma_e_fork",
    NO_FORK,
    when="pushed",
    case="this length",
    note="A load that rolls the section about its braces may do so in any length, so the bay is set against each.",
)

BAY.quantity("bay_change", NUMBER, "Relative change of the bay's γe on halving the elements")
BAY.quantity("gamma_e_bay", NUMBER, "γe of the whole bay")
BAY.quantity("bay_lower", FLAG, "The bay buckles more than 7% below its lengths between forks")
BAY.rule("bay_change = solve(bay_change, bay_torsion)", ANALYSIS, when="cut")
BAY.rule(
    "gamma_e_bay = solve(bay_factor, bay_torsion)",
    ANALYSIS,
    when="cut",
    note="The bay between the braces against twist, with each brace on one flange holding only that flange.",
    limits=[
        Limit(
            "bay-convergence",
            "bay_change <= 0.005",
            "The analysis of the bay has converged to 0.5%",
            ANALYSIS,
            broken="γe still moved by {100 * bay_change}% on the finest mesh",
        )
    ],
)
BAY.rule("bay_lower = cut and gamma_e_cut > q_max * gamma_e_bay", NO_FORK)

# A path that reads no γe cannot rest on a given one.
WITHOUT_GAMMA_E = Topic("by-formula", "Buckling of the whole bay")
WITHOUT_GAMMA_E.rule("gamma_e_given = 0", DEFINITION)

# For such a path, and for a source of γe that cannot take the analysis
WITHOUT_ANALYSIS = Topic("unanalysed", "Buckling of the whole bay")
WITHOUT_ANALYSIS.quantity("deck_counted", FLAG, "C_b allows for the braced top flange", steers=True)
WITHOUT_ANALYSIS.rule("deck_counted = 0", DEFINITION)
WITHOUT_ANALYSIS.quantity("ratio_bay", NUMBER, "Most that the design ratio could be with the bay's γe")
WITHOUT_ANALYSIS.rule(
    "ratio_bay = interaction_ratio + bending_ratio / flexure_ratio * (1 / gamma_e_bay - 1 / gamma_e_cut)",
    NO_FORK,
    note="A nominal ratio grows fastest in the elastic range, where it is 1/γe.",
)
WITHOUT_ANALYSIS.limit(
    Limit(
        "bay-doubted",
        "ratio_bay <= 1",
        "A pass does not depend on taking a brace on one flange as a fork",
        NO_FORK,
        when="ratio <= 1 and not gamma_e_given and bay_lower",
        broken="the bay's γe is {gamma_e_bay}, against {gamma_e_cut} between forks, so the ratio could reach "
        "{ratio_bay}. Use a path that takes γe from the analysis",
    )
)
WITHOUT_ANALYSIS.limit(
    Limit(
        "braces-left-out",
        "braces_within == 0",
        "The method counts every brace",
        HAUNCH.at("the method has no term for a brace on one flange"),
        when="unbraced and not gamma_e_given and not deck_counted",
        binding=False,
        broken="this method left out the braces on one flange within the length ({braces_within}), which is "
        "conservative. The buckling analysis counts them",
    )
)
