"""The Overview tab: what is wrong with the week, and what to do next."""
