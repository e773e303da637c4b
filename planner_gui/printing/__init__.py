"""PDF documents: `blocks` say what is on them, `pagination` where, and `pdf` paints the pages.

Text is only ever drawn as plain text. No widget is used, so this works in a worker thread.
"""
