"""The Python half of a lab."""
