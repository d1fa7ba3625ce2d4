"""The cells of a CSV or XLSX file into named columns with units, as a person would read them."""
