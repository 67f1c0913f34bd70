"""Figures drawn from the values of a variant, and images that lie beside a template."""
