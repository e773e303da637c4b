"""Build plans order by order: greedy, and the constructions of GRASP."""
