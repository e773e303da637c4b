"""A table with the habits of a spreadsheet. It knows nothing of what its rows stand for.

To show rows, make a `view.SheetView()` and hand its `show_sheet` a `sheet.Sheet`. To edit them,
give the view a `sheet.Store` too. The view is built in layers: `grid` shows, `editable_grid` takes
entries, `commands` act on that, `menus` name the commands, and `view` binds keys and menus.
"""
