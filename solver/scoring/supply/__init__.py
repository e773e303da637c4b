"""Receipts, transfers and purchases: the stock that is added to the forecast."""
