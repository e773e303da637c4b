"""GRASP's second phase: prove a lower bound, and improve the plan until it is close to it."""
