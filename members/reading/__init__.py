"""Files and tables into a validated job."""
