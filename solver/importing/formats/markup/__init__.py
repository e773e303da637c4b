"""Tables in HTML, MHTML and XML Spreadsheet 2003."""
