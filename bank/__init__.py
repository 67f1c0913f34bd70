"""What a problem is: units, formulas, templates, figures and the mechanics core."""
