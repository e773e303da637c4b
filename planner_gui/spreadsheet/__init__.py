"""A table with the habits of a spreadsheet. It knows nothing of orders or stock.

To show rows, make a `view.SheetView()` and hand its `show_sheet` a `sheet.Sheet`.
"""
