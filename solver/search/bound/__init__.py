"""The lower bound that proves how good a plan is."""
