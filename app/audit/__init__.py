"""Sets results beside claims, saved results, published values and one another."""
