"""A document to HTML, a PDF or a workbook."""
