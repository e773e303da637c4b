"""What the tabs of the week's tables share."""
