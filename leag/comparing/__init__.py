"""What is done with several annotations of one text."""
