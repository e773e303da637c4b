"""A project brought up to date from a newer export, or carried into the next week."""
