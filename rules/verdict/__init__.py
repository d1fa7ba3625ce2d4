"""From strengths to ratios and the design ratio, and the values that a result reports."""
