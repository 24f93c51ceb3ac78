"""Verify a report's signatures, attachments, results and pages."""
