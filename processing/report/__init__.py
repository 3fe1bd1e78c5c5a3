"""The report: its pages, their print layout, and the PDF."""
