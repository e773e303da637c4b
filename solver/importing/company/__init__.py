"""The formats of the paper's company: orders as XML, and stock in blocks."""
