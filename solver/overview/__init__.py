"""What is wrong with a planned week, and what to do next, in a few sentences."""
