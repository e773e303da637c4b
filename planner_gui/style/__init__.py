"""Language, locale and colours."""
