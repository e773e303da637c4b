"""The Stock tab."""
