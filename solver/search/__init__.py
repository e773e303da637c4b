"""The ways to plan. Each works on a `Run` and offers it the complete choices that it finds."""
