"""Files for other programs to read: JSON, CSV and XLSX."""
