"""The Sheet type, and each chapter's sheets and figures as plain data."""
