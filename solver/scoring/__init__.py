"""The week as arrays, and what a plan costs on it."""
