"""Choosing the transfer trucks: where they can go, what should flow, and their loads."""
