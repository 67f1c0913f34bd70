"""Write a class's grades: sheets, gradebook files and feedback."""
