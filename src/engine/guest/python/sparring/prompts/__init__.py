"""The shells' prompts at a terminal."""
