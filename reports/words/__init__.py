"""The sentences and formatted numbers that all outputs share."""
