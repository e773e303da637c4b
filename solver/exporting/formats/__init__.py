"""Typed sheets as the bytes of a workbook or a CSV file."""
