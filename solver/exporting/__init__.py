"""What the program writes for people: workbooks, loading lists and CSV.

Only `writing` touches files, whole or not at all. The other modules make their content.
"""
