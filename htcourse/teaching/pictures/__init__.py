"""Figures, sketches and explorers."""
