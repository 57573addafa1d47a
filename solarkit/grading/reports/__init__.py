"""What grading writes: tables, pages, and the file in which written answers are marked."""
