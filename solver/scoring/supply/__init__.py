"""Transfers and purchases: the stock that the planner adds to the forecast."""
